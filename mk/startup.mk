# The class-data archive, from a list of the classes that some training runs load.
CLASSES := $(TREE)/lib/classes.txt
ARCHIVE := $(TREE)/lib/cds/classes.jsa
BUILD += $(TREE)/lib/archive-classes $(CLASSES) $(ARCHIVE)

$(CLASSES): scripts/list-classes $(JAR) $(TREE)/bin/lcdcosim | $(NATIVE)
	$< $(TREE) >$@

$(TREE)/lib/archive-classes: scripts/archive-classes
	install -D $< $@

$(TREE)/lib/cds/classes.jsa: $(TREE)/lib/archive-classes $(CLASSES) $(TREE)/lib/jvm.options
	$<
