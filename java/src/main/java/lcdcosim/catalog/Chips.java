package lcdcosim.catalog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdcosim.base.Spelling;
import lcdcosim.check.Rule;
import lcdcosim.chip.ChipType;

/** The chips that there are. Each is the class {@code lcdcosim.chip.<name>.<Name>Type}. */
public final class Chips {
  private static final List<String> NAMES =
      List.of("nju6636", "nju6679", "nju6682", "nju6815", "nju6821");

  private static final Map<String, ChipType> LOADED = new HashMap<>();

  private Chips() {}

  public static List<String> names() {
    return NAMES;
  }

  /**
   * A chip by its name in any case, or a {@link UserError}. Only that chip's classes are loaded.
   */
  public static synchronized ChipType named(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    if (!NAMES.contains(key)) {
      throw Spelling.unknown("chip", name, NAMES);
    }
    ChipType type = LOADED.get(key);
    if (type == null) {
      type = load("lcdcosim.chip." + key + ".N" + key.substring(1) + "Type");
      LOADED.put(key, type);
    }
    return type;
  }

  private static ChipType load(String className) {
    try {
      return Class.forName(className).asSubclass(ChipType.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(className, e);
    }
  }

  public static List<ChipType> all() {
    return names().stream().map(Chips::named).toList();
  }

  /** Every chip's rules, each id once. */
  public static List<Rule> rules() {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (ChipType type : all()) {
      for (Rule rule : type.rules()) {
        rules.putIfAbsent(rule.id(), rule);
      }
    }
    return List.copyOf(rules.values());
  }
}
