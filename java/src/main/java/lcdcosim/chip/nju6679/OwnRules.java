package lcdcosim.chip.nju6679;

import java.util.List;
import lcdcosim.check.Rule;

/** The NJU6679's own rules. An order that rests on a flow chart is a warning. */
final class OwnRules {
  static final Rule SUB_TABLE =
      Rule.error(
          "instruction.sub-table",
          "A main instruction was sent inside the sub-table.",
          "Leave the sub-table first.",
          "(2-1)(j), (n)");
  static final Rule COLUMN =
      Rule.error(
          "address.column",
          "The column address is past the last column.",
          "Keep it inside the RAM, and set both of its halves.",
          "(2-1)(d)");
  static final Rule COLUMN_END =
      Rule.warning(
          "address.column-end",
          "The column counter has stopped past the last column, so the access is lost.",
          "The counter does not wrap: set the column again for each page or row.",
          "(1-4), (2-1)(d)");
  static final Rule PAGE =
      Rule.error(
          "address.page",
          "The page address is past the last page.",
          "Use pages 0 to 23, and set both halves of the address.",
          "(2-1)(c)");
  static final Rule START_LINE =
      Rule.error(
          "address.start-line",
          "The display start line is past the last line.",
          "Keep it inside the RAM.",
          "(2-1)(b)");
  static final Rule OVERLAP =
      Rule.error(
          "address.partial-overlap",
          "The two blocks of the partial display overlap.",
          "Start the second block after the end of the first.",
          "(2-1)(k)");
  static final Rule PARTIAL_RANGE =
      Rule.error(
          "address.partial-range",
          "The blocks of the partial display are empty, or do not fit the panel.",
          "Keep both blocks, and their sum, inside the panel.",
          "(2-1)(k)");
  static final Rule BLOCK_ORDER =
      Rule.warning(
          "display.block-order",
          "The second block of the partial display lies above the first, for which the datasheet"
              + " gives no line order.",
          "Make the upper block the first.",
          "(2-1)(k)");
  static final Rule PARTIAL_ORDER =
      Rule.warning(
          "sequence.partial-order",
          "The partial display instructions came incomplete or out of order.",
          "Send the first block's start and units, the second block's, then Partial display on.",
          "(2-1)(k)");
  static final Rule PARTIAL_BOOST =
      Rule.warning(
          "sequence.partial-boost",
          "The duty was changed without a Boost Level Select.",
          "Select the boost level along with each partial display.",
          "(2-1)(p)");
  static final Rule LINES_ORDER =
      Rule.error(
          "sequence.n-line-order",
          "The halves of the n-line register came out of order; a warning if one is left out.",
          "Send the high half, the low half, then the instruction that applies them.",
          "(2-1)(l)");
  static final Rule NOT_APPLIED =
      Rule.warning(
          "sequence.not-applied",
          "A value was set in the sub-table but never applied.",
          "Send its executing instruction before leaving the sub-table.",
          "(2-1)(k), (l), (m)");
  static final Rule SUB_TABLE_OPEN =
      Rule.warning(
          "sequence.sub-table-open",
          "The run ended inside the sub-table.",
          "Send 71h after the sub instructions.",
          "(2-1)(n)");
  static final Rule MODIFY =
      Rule.error(
          "sequence.read-modify-write",
          "An address was set that read-modify-write mode forbids setting.",
          "End the mode first.",
          "(2-1)(q)");
  static final Rule MODIFY_END =
      Rule.warning(
          "sequence.end-without-modify",
          "End was sent outside read-modify-write mode, where there is no address to go back to.",
          "Remove it, or set the address again after it.",
          "(2-1)(q)");
  static final Rule HELD_RESET =
      Rule.error(
          "sequence.reset-at-power-on",
          "With an external LCD supply, the reset pin was not low from power-on.",
          "Hold the reset pin low while the power comes up.",
          "(1-8)");
  static final Rule BOOST =
      Rule.error(
          "power.boost",
          "The boosted voltage is above 18 V.",
          "Select a lower boost level before switching the supply on.",
          "(3-1)");
  static final Rule BOOST_LEVEL =
      Rule.error(
          "power.boost-level",
          "The boost level is not defined for the capacitors that are fitted.",
          "Use a code from the datasheet's column for that number of capacitors.",
          "(2-1)(p)");
  static final Rule EVR =
      Rule.error(
          "power.evr", "The EVR is below its lowest step.", "Use 37h to FFh.", "(2-1)(m), (3-3)");
  static final Rule VLCD =
      Rule.error(
          "power.vlcd",
          "VLCD is outside 6 to 18 V while the drivers are on.",
          "Change the EVR, or the resistors Ra and Rb.",
          "Electrical characteristics, note 13");
  static final Rule HEADROOM =
      Rule.warning(
          "power.headroom",
          "VLCD is set at or above the boosted voltage, which the regulator cannot reach.",
          "Lower the EVR, or raise the boost level.",
          "(3-2)");
  static final Rule EXTERNAL =
      Rule.error(
          "power.external",
          "The internal supply was switched on although the board supplies the LCD voltages.",
          "Leave it off, or correct 'supply:' in the config.",
          "(2-1)(s)");
  static final Rule SEQUENCE =
      Rule.warning(
          "power.sequence",
          "The drivers are on while the supply is off.",
          "Switch the supply on before the drivers, and the drivers off before the supply.",
          "(2-1)(t)");
  static final Rule POWER_SAVE =
      Rule.warning(
          "power.save-sequence",
          "Power save was entered with the drivers on, or left by Display ON.",
          "Switch the drivers off first, and leave by Static Drive OFF.",
          "(2-1)(u)");

  static final List<Rule> ALL =
      List.of(
          SUB_TABLE,
          COLUMN,
          COLUMN_END,
          PAGE,
          START_LINE,
          OVERLAP,
          PARTIAL_RANGE,
          BLOCK_ORDER,
          PARTIAL_ORDER,
          PARTIAL_BOOST,
          LINES_ORDER,
          NOT_APPLIED,
          SUB_TABLE_OPEN,
          MODIFY,
          MODIFY_END,
          HELD_RESET,
          BOOST,
          BOOST_LEVEL,
          EVR,
          VLCD,
          HEADROOM,
          EXTERNAL,
          SEQUENCE,
          POWER_SAVE);

  /** The rules that need to know what came before, which a run that starts late does not. */
  static final List<Rule> OF_ORDER =
      List.of(PARTIAL_BOOST, MODIFY_END, HELD_RESET, BOOST, VLCD, SEQUENCE, POWER_SAVE);

  private OwnRules() {}
}
