/* The user interface: events, desk accessories, menus, windows, dialogs and controls. */
#pragma GCC system_header

typedef GrafPtr WindowPtr, DialogPtr;
typedef struct MenuInfo **MenuHandle;
typedef struct ControlRecord **ControlHandle;

/* Events */

typedef struct EventRecord {
  unsigned short what;
  unsigned long message, when;
  Point where;
  unsigned short modifiers;
} EventRecord;

enum { nullEvent = 0, mouseDown, mouseUp, keyDown, keyUp, autoKey, updateEvt, diskEvt, activateEvt, osEvt = 15 };
enum { everyEvent = 0xFFFF, charCodeMask = 0xFF };
enum { activeFlag = 0x1, cmdKey = 0x100, shiftKey = 0x200, optionKey = 0x800, controlKey = 0x1000 };

TOOLBOX_INLINE Boolean WaitNextEvent(unsigned short mask, EventRecord *event, unsigned long sleep,
                                     RgnHandle mouseRegion) {
  return TOOLBOX_FUNCTION(Boolean, 0xA860, mask, event, sleep, mouseRegion);
}
TOOLBOX_INLINE Boolean GetNextEvent(unsigned short mask, EventRecord *event) {
  return TOOLBOX_FUNCTION(Boolean, 0xA970, mask, event);
}
TOOLBOX_INLINE Boolean EventAvail(unsigned short mask, EventRecord *event) {
  return TOOLBOX_FUNCTION(Boolean, 0xA971, mask, event);
}
TOOLBOX_INLINE void FlushEvents(unsigned short mask, unsigned short stopMask) {
  OS_TRAP(0xA032, (unsigned long)stopMask << 16 | mask, 0, 0);
}
TOOLBOX_INLINE void GetMouse(Point *where) { TOOLBOX_PROCEDURE(0xA972, where); }
TOOLBOX_INLINE Boolean StillDown(void) { return TOOLBOX_FUNCTION(Boolean, 0xA973); }
TOOLBOX_INLINE Boolean Button(void) { return TOOLBOX_FUNCTION(Boolean, 0xA974); }
TOOLBOX_INLINE unsigned long TickCount(void) { return TOOLBOX_FUNCTION(unsigned long, 0xA975); }

/* Desk accessories */

TOOLBOX_INLINE short OpenDeskAcc(ConstStr255Param name) { return TOOLBOX_FUNCTION(short, 0xA9B6, name); }
TOOLBOX_INLINE void SystemClick(const EventRecord *event, WindowPtr window) {
  TOOLBOX_PROCEDURE(0xA9B3, event, window);
}
TOOLBOX_INLINE Boolean SystemEdit(short command) { return TOOLBOX_FUNCTION(Boolean, 0xA9C2, command); }
TOOLBOX_INLINE void SystemTask(void) { TOOLBOX_PROCEDURE(0xA9B4); }

/* Menus */

TOOLBOX_INLINE void InitMenus(void) { TOOLBOX_PROCEDURE(0xA930); }
TOOLBOX_INLINE Handle GetNewMBar(short id) { return TOOLBOX_FUNCTION(Handle, 0xA9C0, id); }
TOOLBOX_INLINE void SetMenuBar(Handle menuList) { TOOLBOX_PROCEDURE(0xA93C, menuList); }
TOOLBOX_INLINE void DrawMenuBar(void) { TOOLBOX_PROCEDURE(0xA937); }
TOOLBOX_INLINE MenuHandle NewMenu(short id, ConstStr255Param title) {
  return TOOLBOX_FUNCTION(MenuHandle, 0xA931, id, title);
}
TOOLBOX_INLINE MenuHandle GetMenu(short resourceID) { return TOOLBOX_FUNCTION(MenuHandle, 0xA9BF, resourceID); }
TOOLBOX_INLINE MenuHandle GetMenuHandle(short id) { return TOOLBOX_FUNCTION(MenuHandle, 0xA949, id); }
TOOLBOX_INLINE void AppendMenu(MenuHandle menu, ConstStr255Param items) { TOOLBOX_PROCEDURE(0xA933, menu, items); }
TOOLBOX_INLINE void AppendResMenu(MenuHandle menu, ResType type) { TOOLBOX_PROCEDURE(0xA94D, menu, type); }
TOOLBOX_INLINE void InsertMenu(MenuHandle menu, short beforeID) { TOOLBOX_PROCEDURE(0xA935, menu, beforeID); }
TOOLBOX_INLINE void DeleteMenu(short id) { TOOLBOX_PROCEDURE(0xA936, id); }
TOOLBOX_INLINE long MenuSelect(Point start) { return TOOLBOX_FUNCTION(long, 0xA93D, start); }
TOOLBOX_INLINE long MenuKey(short character) { return TOOLBOX_FUNCTION(long, 0xA93E, character); }
TOOLBOX_INLINE void HiliteMenu(short id) { TOOLBOX_PROCEDURE(0xA938, id); }
TOOLBOX_INLINE short CountMItems(MenuHandle menu) { return TOOLBOX_FUNCTION(short, 0xA950, menu); }
TOOLBOX_INLINE void GetMenuItemText(MenuHandle menu, short item, Str255 text) {
  TOOLBOX_PROCEDURE(0xA946, menu, item, text);
}
TOOLBOX_INLINE void SetMenuItemText(MenuHandle menu, short item, ConstStr255Param text) {
  TOOLBOX_PROCEDURE(0xA947, menu, item, text);
}
TOOLBOX_INLINE void EnableItem(MenuHandle menu, short item) { TOOLBOX_PROCEDURE(0xA939, menu, item); }
TOOLBOX_INLINE void DisableItem(MenuHandle menu, short item) { TOOLBOX_PROCEDURE(0xA93A, menu, item); }
TOOLBOX_INLINE void CheckItem(MenuHandle menu, short item, Boolean checked) {
  TOOLBOX_PROCEDURE(0xA945, menu, item, checked);
}

/* Windows. Pass (WindowPtr)-1 as `behind` to open one in front. */

enum { documentProc = 0, dBoxProc = 1, plainDBox = 2, noGrowDocProc = 4, rDocProc = 16 };
enum { inDesk = 0, inMenuBar, inSysWindow, inContent, inDrag, inGrow, inGoAway };

TOOLBOX_INLINE void InitWindows(void) { TOOLBOX_PROCEDURE(0xA912); }
TOOLBOX_INLINE WindowPtr NewWindow(void *storage, const Rect *bounds, ConstStr255Param title, Boolean visible,
                                   short procID, WindowPtr behind, Boolean hasCloseBox, long refCon) {
  return TOOLBOX_FUNCTION(WindowPtr, 0xA913, storage, bounds, title, visible, procID, behind, hasCloseBox, refCon);
}
TOOLBOX_INLINE WindowPtr GetNewWindow(short id, void *storage, WindowPtr behind) {
  return TOOLBOX_FUNCTION(WindowPtr, 0xA9BD, id, storage, behind);
}
TOOLBOX_INLINE void DisposeWindow(WindowPtr window) { TOOLBOX_PROCEDURE(0xA914, window); }
TOOLBOX_INLINE void ShowWindow(WindowPtr window) { TOOLBOX_PROCEDURE(0xA915, window); }
TOOLBOX_INLINE void HideWindow(WindowPtr window) { TOOLBOX_PROCEDURE(0xA916, window); }
TOOLBOX_INLINE void SelectWindow(WindowPtr window) { TOOLBOX_PROCEDURE(0xA91F, window); }
TOOLBOX_INLINE WindowPtr FrontWindow(void) { return TOOLBOX_FUNCTION(WindowPtr, 0xA924); }
TOOLBOX_INLINE short FindWindow(Point where, WindowPtr *window) {
  return TOOLBOX_FUNCTION(short, 0xA92C, where, window);
}
TOOLBOX_INLINE Boolean TrackGoAway(WindowPtr window, Point start) {
  return TOOLBOX_FUNCTION(Boolean, 0xA91E, window, start);
}
TOOLBOX_INLINE void DragWindow(WindowPtr window, Point start, const Rect *limits) {
  TOOLBOX_PROCEDURE(0xA925, window, start, limits);
}
TOOLBOX_INLINE long GrowWindow(WindowPtr window, Point start, const Rect *limits) {
  return TOOLBOX_FUNCTION(long, 0xA92B, window, start, limits);
}
TOOLBOX_INLINE void MoveWindow(WindowPtr window, short h, short v, Boolean toFront) {
  TOOLBOX_PROCEDURE(0xA91B, window, h, v, toFront);
}
TOOLBOX_INLINE void SizeWindow(WindowPtr window, short width, short height, Boolean update) {
  TOOLBOX_PROCEDURE(0xA91D, window, width, height, update);
}
TOOLBOX_INLINE void DrawGrowIcon(WindowPtr window) { TOOLBOX_PROCEDURE(0xA904, window); }
TOOLBOX_INLINE void BeginUpdate(WindowPtr window) { TOOLBOX_PROCEDURE(0xA922, window); }
TOOLBOX_INLINE void EndUpdate(WindowPtr window) { TOOLBOX_PROCEDURE(0xA923, window); }
TOOLBOX_INLINE void InvalRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA928, rect); }
TOOLBOX_INLINE void ValidRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA92A, rect); }
TOOLBOX_INLINE void GetWTitle(WindowPtr window, Str255 title) { TOOLBOX_PROCEDURE(0xA919, window, title); }
TOOLBOX_INLINE void SetWTitle(WindowPtr window, ConstStr255Param title) { TOOLBOX_PROCEDURE(0xA91A, window, title); }
TOOLBOX_INLINE long GetWRefCon(WindowPtr window) { return TOOLBOX_FUNCTION(long, 0xA917, window); }
TOOLBOX_INLINE void SetWRefCon(WindowPtr window, long value) { TOOLBOX_PROCEDURE(0xA918, window, value); }

/* Alerts and dialogs. A filter is NULL, or a PASCAL_FUNCTION of Boolean (DialogPtr, EventRecord *, short *item). */

TOOLBOX_INLINE void TEInit(void) { TOOLBOX_PROCEDURE(0xA9CC); }
TOOLBOX_INLINE void InitDialogs(ProcPtr resume) { TOOLBOX_PROCEDURE(0xA97B, resume); }
TOOLBOX_INLINE short Alert(short id, ProcPtr filter) { return TOOLBOX_FUNCTION(short, 0xA985, id, filter); }
TOOLBOX_INLINE short StopAlert(short id, ProcPtr filter) { return TOOLBOX_FUNCTION(short, 0xA986, id, filter); }
TOOLBOX_INLINE short NoteAlert(short id, ProcPtr filter) { return TOOLBOX_FUNCTION(short, 0xA987, id, filter); }
TOOLBOX_INLINE short CautionAlert(short id, ProcPtr filter) { return TOOLBOX_FUNCTION(short, 0xA988, id, filter); }
TOOLBOX_INLINE void ParamText(ConstStr255Param text0, ConstStr255Param text1, ConstStr255Param text2,
                              ConstStr255Param text3) {
  TOOLBOX_PROCEDURE(0xA98B, text0, text1, text2, text3);
}
TOOLBOX_INLINE DialogPtr GetNewDialog(short id, void *storage, WindowPtr behind) {
  return TOOLBOX_FUNCTION(DialogPtr, 0xA97C, id, storage, behind);
}
TOOLBOX_INLINE void DisposeDialog(DialogPtr dialog) { TOOLBOX_PROCEDURE(0xA983, dialog); }
TOOLBOX_INLINE void ModalDialog(ProcPtr filter, short *item) { TOOLBOX_PROCEDURE(0xA991, filter, item); }
TOOLBOX_INLINE Boolean IsDialogEvent(const EventRecord *event) { return TOOLBOX_FUNCTION(Boolean, 0xA97F, event); }
TOOLBOX_INLINE Boolean DialogSelect(const EventRecord *event, DialogPtr *dialog, short *item) {
  return TOOLBOX_FUNCTION(Boolean, 0xA980, event, dialog, item);
}
TOOLBOX_INLINE void GetDialogItem(DialogPtr dialog, short item, short *type, Handle *handle, Rect *box) {
  TOOLBOX_PROCEDURE(0xA98D, dialog, item, type, handle, box);
}
TOOLBOX_INLINE void SetDialogItem(DialogPtr dialog, short item, short type, Handle handle, const Rect *box) {
  TOOLBOX_PROCEDURE(0xA98E, dialog, item, type, handle, box);
}
TOOLBOX_INLINE void GetDialogItemText(Handle item, Str255 text) { TOOLBOX_PROCEDURE(0xA990, item, text); }
TOOLBOX_INLINE void SetDialogItemText(Handle item, ConstStr255Param text) { TOOLBOX_PROCEDURE(0xA98F, item, text); }
TOOLBOX_INLINE void SelectDialogItemText(DialogPtr dialog, short item, short start, short end) {
  TOOLBOX_PROCEDURE(0xA97E, dialog, item, start, end);
}

/* Controls, such as a dialog's check boxes */

TOOLBOX_INLINE short GetControlValue(ControlHandle control) { return TOOLBOX_FUNCTION(short, 0xA960, control); }
TOOLBOX_INLINE void SetControlValue(ControlHandle control, short value) { TOOLBOX_PROCEDURE(0xA963, control, value); }
TOOLBOX_INLINE void HiliteControl(ControlHandle control, short state) { TOOLBOX_PROCEDURE(0xA95D, control, state); }
