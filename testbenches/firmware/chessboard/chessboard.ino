// A chessboard on the NJU6679, from an Arduino Uno. nju6679.yaml has the wiring.
#include <SPI.h>

const int RES_PIN = 8, A0_PIN = 9, CS_PIN = 10;
const int COLUMNS = 132, PAGES = 16;

void send(bool isData, byte value) {
  digitalWrite(A0_PIN, isData);
  digitalWrite(CS_PIN, LOW);
  SPI.transfer(value);
  digitalWrite(CS_PIN, HIGH);
}

void command(byte value) { send(false, value); }

void setup() {
  Serial.begin(115200);
  SPI.begin();
  SPI.beginTransaction(SPISettings(4000000, MSBFIRST, SPI_MODE3));
  pinMode(A0_PIN, OUTPUT);
  pinMode(RES_PIN, OUTPUT);
  delay(1);
  digitalWrite(RES_PIN, HIGH);
  delay(1);

  // Bias 1/12, boost 5 times, EVR C8h through the sub-table, internal supply on.
  const byte setUp[] = {0xB8, 0x33, 0x70, 0x8C, 0x98, 0xA0, 0x71, 0x21};
  for (byte code : setUp) command(code);
  for (int page = 0; page < PAGES; page++) {
    command(0x40);
    command(0xC0 | page);
    command(0x10);  // column 0
    command(0x00);
    for (int x = 0; x < COLUMNS; x++) send(true, (x / 8 + page) % 2 ? 0x00 : 0xFF);
  }
  delay(100);     // for the supply
  command(0x23);  // drivers on
  command(0xAF);  // display on
  Serial.println("ready");
}

void loop() {}
