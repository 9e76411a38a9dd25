package lcdcosim.chip.nju6679;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdcosim.base.UserError;
import lcdcosim.chip.Instruction;
import lcdcosim.chip.InstructionTable;
import lcdcosim.chip.Program;
import lcdcosim.chip.Settings;
import lcdcosim.chip.Traffic;
import lcdcosim.chip.Volts;

/** Random programs that break none of the NJU6679's rules. */
final class RandomTraffic implements Traffic {
  private final Random random;
  private final Program program;
  private final Settings settings;

  RandomTraffic(Random random, Program program, Settings settings) {
    this.random = random;
    this.program = program;
    this.settings = settings;
  }

  @Override
  public void start() {
    powerUp();
  }

  @Override
  public void step() {
    switch (random.nextInt(20)) {
      case 0 -> anyOf("Normal or inverse", "ADC select", "Bias select");
      case 1 -> halves("Start line", random.nextInt(State.LINES));
      case 2 -> partial();
      case 3 -> subTable("n-line", random.nextInt(64));
      case 4 -> subTable("EVR", evr());
      case 5 -> modify();
      case 6 -> blink();
      case 7 -> restart();
      case 8, 9, 10, 11 -> readBack();
      default -> burst();
    }
  }

  private void powerUp() {
    boost();
    subTable("EVR", evr());
    if (!settings.externalSupply()) {
      send("Internal power supply", 1);
    }
    send("Driver outputs", 1);
    send("Display ON/OFF", 1);
  }

  private void restart() {
    send("Display ON/OFF", 0);
    send("Driver outputs", 0);
    send("Internal power supply", 0);
    switch (random.nextInt(4)) {
      case 0 -> program.reset();
      case 1 -> send("Reset", 0);
      default -> {
        send("Static drive", 1);
        send("Static drive", 0);
      }
    }
    powerUp();
  }

  private void blink() {
    boolean allOn = random.nextBoolean();
    send(allOn ? "Static drive" : "Display ON/OFF", allOn ? 1 : 0);
    if (program.canRead()) {
      program.status();
    }
    send(allOn ? "Static drive" : "Display ON/OFF", allOn ? 0 : 1);
  }

  private void boost() {
    List<Integer> codes = new ArrayList<>();
    for (int code = 0; code < 8; code++) {
      int multiple = Supply.multiple(settings, code);
      if (multiple >= 2 && Volts.round(multiple * settings.vdd()) <= Supply.GREATEST_VOLTS) {
        codes.add(code);
      }
    }
    send("Boost level", codes.get(random.nextInt(codes.size())));
  }

  private int evr() {
    List<Integer> steps = new ArrayList<>();
    for (int evr = 0x37; evr <= 0xFF; evr++) {
      Double vlcd = Supply.vlcd(settings, evr);
      if (vlcd == null || (vlcd >= Supply.LEAST_VLCD && vlcd <= Supply.GREATEST_VOLTS)) {
        steps.add(evr);
      }
    }
    if (steps.isEmpty()) {
      throw new UserError("board: no EVR step gives a VLCD of 6 to 18 V with this 'ra' and 'rb'");
    }
    return steps.get(random.nextInt(steps.size()));
  }

  private void partial() {
    int units1 = random.nextInt(3) == 0 ? State.UNITS : 1 + random.nextInt(State.UNITS);
    int start1 = random.nextInt(State.UNITS - units1 + 1);
    int room = State.UNITS - start1 - units1;
    int units2 = random.nextBoolean() ? 0 : random.nextInt(room + 1);
    int start2 = units2 == 0 ? 0 : start1 + units1 + random.nextInt(room - units2 + 1);
    send("Enter sub-table", 0);
    send(Instructions.SUB, "1st block start unit", start1);
    send(Instructions.SUB, "1st block units", units1);
    send(Instructions.SUB, "2nd block start unit", start2);
    send(Instructions.SUB, "2nd block units", units2);
    send(Instructions.SUB, "Partial display on", 0);
    send(Instructions.SUB, "Leave sub-table", 0);
    boost();
  }

  private void subTable(String register, int value) {
    send("Enter sub-table", 0);
    send(Instructions.SUB, register + " high", value >> 4);
    send(Instructions.SUB, register + " low", value & 15);
    send(Instructions.SUB, "Apply " + register, 0);
    send(Instructions.SUB, "Leave sub-table", 0);
  }

  /** Sets an address that has room for so many accesses, often at a corner; gives it back. */
  private int address(int count) {
    int page = corner(State.PAGES - 1);
    int column = corner(State.SEGMENTS - count);
    halves("Page", page);
    halves("Column", column);
    return column;
  }

  private int corner(int last) {
    int choice = random.nextInt(6);
    return choice == 0 ? 0 : choice == 1 ? last : random.nextInt(last + 1);
  }

  private void burst() {
    int count = 1 + random.nextInt(32);
    address(count);
    write(count);
  }

  private void readBack() {
    int count = 1 + random.nextInt(8);
    int column = address(count);
    write(count);
    if (program.canRead()) {
      halves("Column", column);
      for (int i = 0; i <= count; i++) {
        program.read();
      }
    }
  }

  private void modify() {
    int count = 1 + random.nextInt(4);
    address(count);
    send("Read-modify-write", 0);
    for (int i = 0; i < count; i++) {
      if (program.canRead()) {
        program.read();
        program.read();
      }
      write(1);
    }
    send("End read-modify-write", 0);
    write(1);
  }

  private void write(int count) {
    for (int i = 0; i < count; i++) {
      program.write(random.nextInt(256));
    }
  }

  private void halves(String register, int value) {
    send(register + " high", value >> 4);
    send(register + " low", value & 15);
  }

  private void anyOf(String... names) {
    String name = names[random.nextInt(names.length)];
    send(name, random.nextInt(Instructions.MAIN.named(name).values()));
  }

  private void send(String name, int field) {
    send(Instructions.MAIN, name, field);
  }

  private void send(InstructionTable<?> table, String name, int field) {
    Instruction<?> row = table.named(name);
    program.instruction(row.code(field) | (random.nextInt() & row.ignoredBits()));
  }
}
