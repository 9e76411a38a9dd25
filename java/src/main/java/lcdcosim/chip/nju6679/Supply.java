package lcdcosim.chip.nju6679;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdcosim.base.Hex;
import lcdcosim.base.Quantities;
import lcdcosim.base.UserError;
import lcdcosim.check.Detail;
import lcdcosim.check.Rule;
import lcdcosim.check.Rules;
import lcdcosim.chip.Context;
import lcdcosim.chip.Option;
import lcdcosim.chip.Settings;
import lcdcosim.chip.Volts;
import org.jspecify.annotations.Nullable;

/** The LCD supply: booster, regulator, drivers and power save, with their limits and sequences. */
final class Supply {
  static final Option<Double> RA =
      new Option<>("ra", "the resistor from VDD to VR", (text, folder) -> resistor(text));
  static final Option<Double> RB =
      new Option<>("rb", "the resistor from VR to V5", (text, folder) -> resistor(text));
  static final Option<String> CAPACITORS =
      Option.choice(
          "boost_capacitors",
          "the boost that the fitted capacitors allow, 2 to 6",
          "2",
          "3",
          "4",
          "5",
          "6");
  static final Option<String> T1 =
      Option.choice("t1", "the T1 pin: 1 takes the booster out", "0", "1");
  static final Option<String> T2 =
      Option.choice("t2", "the T2 pin: 1, with T1, takes the regulator out too", "0", "1");
  static final List<Option<?>> OPTIONS = List.of(RA, RB, CAPACITORS, T1, T2);

  static final double GREATEST_VOLTS = 18;
  static final double LEAST_VLCD = 6;
  private static final int FULL_BOOST = 6;

  private final Context context;
  private final State state;
  private final Settings settings;

  Supply(Context context, State state) {
    this.context = context;
    this.state = state;
    settings = context.settings();
    if ((settings.get(RA) == null) != (settings.get(RB) == null)) {
      throw new UserError("board: VLCD needs both 'ra' and 'rb'");
    }
  }

  private static double resistor(String text) {
    double ohms = Quantities.ohms(text);
    if (ohms <= 0) {
      throw new UserError("a resistor must be above 0 ohms, not '" + text + "'");
    }
    return ohms;
  }

  /** The booster's multiple for a code, (p); below 2 where the table is blank. */
  static int multiple(Settings settings, int code) {
    return State.boost(code) - FULL_BOOST + Integer.parseInt(settings.get(CAPACITORS, "6"));
  }

  /** Formula (1) of (3-2), with the VREG of (3-3); null without the resistors. */
  static @Nullable Double vlcd(Settings settings, int evr) {
    Double ra = settings.get(RA);
    Double rb = settings.get(RB);
    if (ra == null || rb == null) {
      return null;
    }
    return Volts.round((1 + rb / ra) * vreg(settings, evr));
  }

  private static double vreg(Settings settings, int evr) {
    return (evr + 45) / 300.0 * settings.vdd();
  }

  boolean usesBooster() {
    return !settings.externalSupply() && settings.get(T1, "0").equals("0");
  }

  private boolean usesRegulator() {
    return usesBooster() || (!settings.externalSupply() && settings.get(T2, "0").equals("0"));
  }

  void display(int on) {
    boolean saving = state.powerSave();
    if (on == 1 && saving && state.displayOn.known()) {
      context.raise(
          OwnRules.POWER_SAVE,
          () ->
              Detail.of(
                  "Display ON came in power save, which the datasheet leaves by Static Drive"
                      + " OFF."));
    }
    state.displayOn.set(on);
    displayChanged(saving);
  }

  void staticDrive(int on) {
    boolean saving = state.powerSave();
    state.staticDrive.set(on);
    displayChanged(saving);
  }

  private void displayChanged(boolean wasSaving) {
    if (state.staticDrive.isSet()) {
      context.cover(state.powerSave() ? Goals.POWER_SAVE : Goals.ALL_ON);
    }
    if (state.powerSave() && !wasSaving && state.drivers.knownToBe(1)) {
      context.raise(
          OwnRules.POWER_SAVE,
          () ->
              Detail.of(
                  "Power save began with the drivers on, so the chip keeps drawing current."));
    }
    if (wasSaving) {
      checkVoltages();
    }
  }

  void power(int on) {
    if (on == 1 && settings.externalSupply()) {
      context.raise(OwnRules.EXTERNAL);
    }
    if (on == 0
        && state.power.isSet()
        && state.drivers.knownToBe(1)
        && !settings.externalSupply()) {
      context.raise(
          OwnRules.SEQUENCE, () -> Detail.of("The supply was switched off before the drivers."));
    }
    state.power.set(on);
    checkVoltages();
  }

  void drivers(int on) {
    if (on == 1 && (supplyOff() || state.powerSave())) {
      context.raise(
          OwnRules.SEQUENCE,
          () ->
              Detail.of(
                  "The drivers were switched on "
                      + (supplyOff() ? "before the supply." : "in power save.")));
    }
    state.drivers.set(on);
    if (on == 1) {
      checkVlcd();
    }
  }

  boolean supplyOff() {
    return !settings.externalSupply() && !state.power.isSet();
  }

  private boolean converting() {
    return state.power.knownToBe(1) && !state.powerSave();
  }

  /** After anything that changes a voltage. */
  void checkVoltages() {
    if (converting() && usesBooster() && state.boost.known()) {
      int multiple = multiple(settings, state.boost.get());
      double boosted = boosted();
      if (multiple < 2) {
        context.raise(OwnRules.BOOST_LEVEL);
      } else if (boosted > GREATEST_VOLTS) {
        context.raise(
            OwnRules.BOOST,
            () ->
                Detail.of(
                    "<= 18 V",
                    Volts.format(boosted),
                    "After "
                        + context.word()
                        + " the booster makes "
                        + multiple
                        + " x "
                        + Volts.format(settings.vdd())
                        + ", which may destroy the chip."));
      }
    }
    checkVlcd();
  }

  private double boosted() {
    return Volts.round(multiple(settings, state.boost.get()) * settings.vdd());
  }

  private void checkVlcd() {
    Double vlcd = vlcd();
    if (vlcd == null || !converting() || !state.drivers.knownToBe(1)) {
      return;
    }
    if (vlcd < LEAST_VLCD || vlcd > GREATEST_VOLTS) {
      context.raise(
          OwnRules.VLCD,
          () ->
              Detail.of(
                  "6 V to 18 V",
                  Volts.format(vlcd),
                  "With the EVR at "
                      + Hex.of(state.evr.get())
                      + ", VLCD is "
                      + Volts.format(vlcd)
                      + "."));
    }
    if (usesBooster() && state.boost.known() && vlcd >= boosted()) {
      context.raise(
          OwnRules.HEADROOM,
          () ->
              Detail.of(
                  "< " + Volts.format(boosted()), Volts.format(vlcd), OwnRules.HEADROOM.summary()));
    }
  }

  private @Nullable Double vlcd() {
    return usesRegulator() && state.evr.known() ? vlcd(settings, state.evr.get()) : null;
  }

  List<Rule> dark() {
    List<Rule> reasons = new ArrayList<>();
    if (!state.displayOn.isSet()) {
      reasons.add(state.powerSave() ? Rules.POWER_SAVE : Rules.DISPLAY_OFF);
    }
    if (!state.drivers.isSet()) {
      reasons.add(Rules.DRIVERS_OFF);
    }
    if (supplyOff()) {
      reasons.add(Rules.SUPPLY_OFF);
    }
    return reasons;
  }

  /** The voltages that the registers are set for. */
  void report(Map<String, @Nullable Object> registers) {
    registers.put("vout", usesBooster() && state.boost.known() ? boosted() : null);
    registers.put(
        "vreg",
        usesRegulator() && state.evr.known() ? Volts.round(vreg(settings, state.evr.get())) : null);
    registers.put("vlcd", vlcd());
  }

  void end() {
    if (usesRegulator() && settings.get(RA) == null) {
      context.findings().unchecked(OwnRules.VLCD.id());
    }
  }
}
