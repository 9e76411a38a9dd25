# The jar, its libraries and the launcher.
JAR := $(TREE)/lib/java/lcdcosim.jar
BUILD += $(JAR) $(TREE)/bin/lcdcosim
BUILD_PACKAGES += javac=default-jdk-headless mvn=maven
LINT += lint-java
FORMAT += format-java

$(JAR): pom.xml $(shell find java/src/main)
	@echo "Building the models"
	rm -rf target/dependency $(@D)
	$(MVN) -Dmaven.test.skip package
	mkdir -p $(@D)
	cp target/dependency/*.jar target/lcdcosim.jar $(@D)

$(TREE)/bin/lcdcosim: scripts/lcdcosim
	install -D $< $@

.PHONY: lint-java format-java
lint-java:
	$(MVN) -Ptypecheck spotless:check checkstyle:check compile

format-java:
	$(MVN) spotless:apply
