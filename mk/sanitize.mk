# The end-to-end tests, on a copy of the tree whose C has AddressSanitizer and UBSan in it.
SANITIZED := target/sanitized
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
SANITIZE_TESTS ?= *BridgeTest,CApiTest,LockstepTest,*Firmware*Test,*Mcu*Test
SANITIZER_LOG := $(CURDIR)/$(SANITIZED)/findings

# Neither vvp nor java is built with ASan, so its runtime is preloaded. The JVM handles SIGSEGV
# itself and never frees its heap. The DPI glue is compiled with each bench, through CXXFLAGS.
# A test may expect a program to fail, so any log fails the target, whatever the tests say.
.PHONY: sanitize
sanitize: test-packages build
	rm -rf $(SANITIZED)
	cp -a $(TREE) $(SANITIZED)
	$(MAKE) -sB TREE=$(SANITIZED) CFLAGS='-O1 -g $(SANITIZERS)' \
	  $(patsubst $(TREE)/%,$(SANITIZED)/%,$(LIBLCDCOSIM) $(VPI_MODULE) $(LIBAVR))
	mkdir $(SANITIZER_LOG)
	$(MVN) test-compile
	LD_PRELOAD=$$($(CC) -print-file-name=libasan.so) CXXFLAGS='$(SANITIZERS)' LDFLAGS='$(SANITIZERS)' \
	ASAN_OPTIONS='detect_leaks=0:handle_segv=0:log_path="$(SANITIZER_LOG)/asan"' \
	UBSAN_OPTIONS='print_stacktrace=1:log_path="$(SANITIZER_LOG)/ubsan"' \
	  $(MVN) surefire:test -Dtree=$(SANITIZED) -Dtest='$(SANITIZE_TESTS)'; status=$$?; \
	  ! grep -r '' $(SANITIZER_LOG) && exit $$status
