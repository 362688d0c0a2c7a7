/* A small but complete application: a menu bar, desk accessories, a window and an About box. */
#include <Toolbox.h>

#include "Hello.h"
#include "Strings.h"

enum { kSleepTicks = 30, kGreetingSize = 24 };

/* From credits.txt, by way of strgen. */
extern const char credits[];

static WindowPtr greetingWindow;
static Boolean isDone;

static void startToolbox(void) {
  MaxApplZone();
  InitGraf(&qd.thePort);
  InitFonts();
  InitWindows();
  InitMenus();
  TEInit();
  InitDialogs(NULL);
  FlushEvents(everyEvent, 0);
  InitCursor();
}

static void makeMenus(void) {
  SetMenuBar(GetNewMBar(kMenuBar));
  AppendResMenu(GetMenuHandle(kAppleMenu), 'DRVR');
  DrawMenuBar();
}

static void drawGreeting(WindowPtr window) {
  const Rect *bounds = &window->portRect;
  Str255 greeting;
  GetIndString(greeting, StringRsrcID, kGreeting);
  SetPort(window);
  EraseRect(bounds);
  TextFont(systemFont);
  TextSize(kGreetingSize);
  MoveTo((bounds->right - StringWidth(greeting)) / 2, (bounds->bottom + kGreetingSize / 2) / 2);
  DrawString(greeting);
}

/* The Macintosh ends a line with a carriage return. */
static void copyToPascal(const char *text, Str255 string) {
  int length = 0;
  for (; text[length] && length < 255; length++) string[length + 1] = text[length] == '\n' ? '\r' : text[length];
  string[0] = length;
}

static void showAboutBox(void) {
  Str255 description, creditsText;
  GetIndString(description, StringRsrcID, kDescription);
  copyToPascal(credits, creditsText);
  ParamText(description, creditsText, PSTR(""), PSTR(""));
  Alert(kAboutBox, NULL);
}

static void openDeskAccessory(short item) {
  Str255 name;
  GetMenuItemText(GetMenuHandle(kAppleMenu), item, name);
  OpenDeskAcc(name);
}

static void doMenuChoice(long choice) {
  short item = LoWord(choice);
  switch (HiWord(choice)) {
  case kAppleMenu:
    if (item == kAboutItem) showAboutBox();
    else openDeskAccessory(item);
    break;
  case kFileMenu:
    isDone = item == kQuitItem;
    break;
  case kEditMenu: /* It is there for desk accessories. */
    SystemEdit(item - 1);
    break;
  }
  HiliteMenu(0);
}

static void doMouseDown(const EventRecord *event) {
  WindowPtr window;
  switch (FindWindow(event->where, &window)) {
  case inMenuBar:
    doMenuChoice(MenuSelect(event->where));
    break;
  case inSysWindow:
    SystemClick(event, window);
    break;
  case inContent:
    SelectWindow(window);
    break;
  case inDrag:
    DragWindow(window, event->where, &qd.screenBits.bounds);
    break;
  case inGoAway:
    isDone = TrackGoAway(window, event->where);
    break;
  }
}

static void doUpdate(WindowPtr window) {
  BeginUpdate(window);
  if (window == greetingWindow) drawGreeting(window);
  EndUpdate(window);
}

static void doEvent(const EventRecord *event) {
  switch (event->what) {
  case mouseDown:
    doMouseDown(event);
    break;
  case keyDown:
    if (event->modifiers & cmdKey) doMenuChoice(MenuKey(event->message & charCodeMask));
    break;
  case updateEvt:
    doUpdate((WindowPtr)event->message);
    break;
  }
}

int main(void) {
  startToolbox();
  makeMenus();
  greetingWindow = GetNewWindow(kWindow, NULL, (WindowPtr)-1);
  while (!isDone) {
    EventRecord event;
    if (WaitNextEvent(everyEvent, &event, kSleepTicks, NULL)) doEvent(&event);
  }
  return 0;
}
