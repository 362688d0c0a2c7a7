# Builds a plug-in bundle's two resource files with the command line that Xcode gives Rez.
# With forksmith installed, or after `forksmith shims`, REZ can be "forksmith rez" or plain "Rez".
REZ = node ../../bin/forksmith.js rez
SDKROOT = MacOSX.sdk
RESOURCES = build/Ripple.plugin/Contents/Resources

XCODE_FLAGS = -d SystemSevenOrLater=1 -useDF -script Roman -arch arm64 -arch x86_64 -i sdk -isysroot "$(SDKROOT)"

all: $(RESOURCES)/Ripple.rsrc $(RESOURCES)/Localized.rsrc

$(RESOURCES)/Ripple.rsrc: src/Properties.r | $(RESOURCES)
	$(REZ) -o $@ $(XCODE_FLAGS) src/Properties.r --depfile build/Properties.d

$(RESOURCES)/Localized.rsrc: src/Messages.r | $(RESOURCES)
	$(REZ) -o $@ $(XCODE_FLAGS) src/Messages.r --depfile build/Messages.d

$(RESOURCES):
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all clean

# The files that each source included the last time.
-include build/*.d
