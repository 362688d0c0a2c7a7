# Builds Hello in each language, as build/LANGUAGE/Hello.bin and the disk image build/LANGUAGE/Hello.dsk.

FORKSMITH = node ../../bin/forksmith.js
CC = m68k-linux-gnu-gcc
CFLAGS = -Os -Wall -Wextra
MAC_FLAGS := $(shell $(FORKSMITH) cflags)
BUILD = build
LANGUAGES = English French
CREATOR = Helo
VERSION = 1.0

OBJECTS = $(BUILD)/main.o $(BUILD)/credits.o

all: $(LANGUAGES:%=$(BUILD)/%/Hello.dsk)

$(BUILD) $(LANGUAGES:%=$(BUILD)/%):
	mkdir -p $@

# The code is the same in every language.

$(BUILD)/Strings.h: English.txt | $(BUILD)
	$(FORKSMITH) BuildStrings -header -type String -id 128 -in $< -out $@

$(BUILD)/credits.c: credits.txt | $(BUILD)
	$(FORKSMITH) strgen $< $@ 0 credits

$(BUILD)/main.o: main.c Hello.h $(BUILD)/Strings.h
	$(CC) $(MAC_FLAGS) $(CFLAGS) -I $(BUILD) -c $< -o $@

$(BUILD)/credits.o: $(BUILD)/credits.c
	$(CC) $(MAC_FLAGS) $(CFLAGS) -c $< -o $@

# The resources are not.

$(BUILD)/%/Strings.r: %.txt English.txt | $(BUILD)/%
	$(FORKSMITH) BuildStrings --against English.txt -id 128 -in $< -out $@

$(BUILD)/%/Hello.bin: $(OBJECTS) %.r Hello.r Hello.h Icon.r $(BUILD)/%/Strings.r
	rm -f $@
	$(FORKSMITH) Link $(OBJECTS) -o $@
	$(FORKSMITH) Rez $*.r Hello.r Icon.r $(@D)/Strings.r -a -o $@
	$(FORKSMITH) SetVersion $@ -t vers -i 1 -version $(VERSION)
	$(FORKSMITH) SetFile -t APPL -c $(CREATOR) -a B $@

$(BUILD)/%/Hello.dsk: $(BUILD)/%/Hello.bin
	$(FORKSMITH) convert $< $@

clean:
	rm -rf $(BUILD)

.PHONY: all clean
.SECONDARY:
.DELETE_ON_ERROR:
