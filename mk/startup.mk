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

# JNA's own library, which it would otherwise unpack into a temporary file at each start.
JNA_PLATFORM := $(filter x86-64 aarch64,$(subst _,-,$(shell uname -m)))
BUILD += $(if $(JNA_PLATFORM),$(TREE)/lib/libjnidispatch.so)

$(TREE)/lib/libjnidispatch.so: $(JAR)
	cd target && "$(JDK)/bin/jar" -xf ../$(<D)/jna-*.jar com/sun/jna/linux-$(JNA_PLATFORM)/$(@F)
	install target/com/sun/jna/linux-$(JNA_PLATFORM)/$(@F) $@
	rm -r target/com
