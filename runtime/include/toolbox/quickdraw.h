/* Black-and-white QuickDraw, with its eight fixed colours. */
#pragma GCC system_header

/* QuickDraw reads a pattern in longs. */
typedef struct __attribute__((aligned(2))) Pattern {
  unsigned char pat[8];
} Pattern;

typedef struct BitMap {
  Ptr baseAddr;
  short rowBytes;
  Rect bounds;
} BitMap;

typedef struct Cursor {
  short data[16], mask[16];
  Point hotSpot;
} Cursor, **CursHandle;

typedef struct Region {
  unsigned short rgnSize;
  Rect rgnBBox;
} Region, **RgnHandle;

typedef struct Picture {
  short picSize;
  Rect picFrame;
} Picture, **PicHandle;

typedef struct FontInfo {
  short ascent, descent, widMax, leading;
} FontInfo;

typedef struct GrafPort {
  short device;
  BitMap portBits;
  Rect portRect;
  RgnHandle visRgn, clipRgn;
  Pattern bkPat, fillPat;
  Point pnLoc, pnSize;
  short pnMode;
  Pattern pnPat;
  short pnVis, txFont;
  unsigned char txFace;
  short txMode, txSize;
  Fixed spExtra;
  long fgColor, bkColor;
  short colrBit, patStretch;
  Handle picSave, rgnSave, polySave;
  void *grafProcs;
} GrafPort, *GrafPtr;

typedef struct QDGlobals {
  char privates[76];
  long randSeed;
  BitMap screenBits;
  Cursor arrow;
  Pattern dkGray, ltGray, gray, black, white;
  GrafPtr thePort;
} QDGlobals;

TOOLBOX_ASSERT_(sizeof(GrafPort) == 108 && sizeof(QDGlobals) == 206, "QuickDraw's records have fixed sizes");

/* Link supplies it. Start with InitGraf(&qd.thePort). */
TOOLBOX_EXTERN_ QDGlobals qd;

enum { srcCopy = 0, srcOr, srcXor, srcBic, patCopy = 8, patOr, patXor, patBic };
enum { normal = 0, bold = 1, italic = 2, underline = 4, outline = 8, shadow = 16 };
enum { systemFont = 0, applFont = 1 };
enum { iBeamCursor = 1, watchCursor = 4 };
enum {
  blackColor = 33, whiteColor = 30, redColor = 205, greenColor = 341,
  blueColor = 409, cyanColor = 273, magentaColor = 137, yellowColor = 69
};

/* Ports */

TOOLBOX_INLINE void InitGraf(void *thePort) { TOOLBOX_PROCEDURE(0xA86E, thePort); }
TOOLBOX_INLINE void SetPort(GrafPtr port) { TOOLBOX_PROCEDURE(0xA873, port); }
TOOLBOX_INLINE void GetPort(GrafPtr *port) { TOOLBOX_PROCEDURE(0xA874, port); }
TOOLBOX_INLINE void ClipRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA87B, rect); }
TOOLBOX_INLINE void GlobalToLocal(Point *point) { TOOLBOX_PROCEDURE(0xA871, point); }
TOOLBOX_INLINE void LocalToGlobal(Point *point) { TOOLBOX_PROCEDURE(0xA870, point); }
TOOLBOX_INLINE void ForeColor(long colour) { TOOLBOX_PROCEDURE(0xA862, colour); }
TOOLBOX_INLINE void BackColor(long colour) { TOOLBOX_PROCEDURE(0xA863, colour); }

/* The cursor */

TOOLBOX_INLINE void InitCursor(void) { TOOLBOX_PROCEDURE(0xA850); }
TOOLBOX_INLINE CursHandle GetCursor(short id) { return TOOLBOX_FUNCTION(CursHandle, 0xA9B9, id); }
TOOLBOX_INLINE void SetCursor(const Cursor *cursor) { TOOLBOX_PROCEDURE(0xA851, cursor); }
TOOLBOX_INLINE void HideCursor(void) { TOOLBOX_PROCEDURE(0xA852); }
TOOLBOX_INLINE void ShowCursor(void) { TOOLBOX_PROCEDURE(0xA853); }

/* The pen */

TOOLBOX_INLINE void MoveTo(short h, short v) { TOOLBOX_PROCEDURE(0xA893, h, v); }
TOOLBOX_INLINE void Move(short dh, short dv) { TOOLBOX_PROCEDURE(0xA894, dh, dv); }
TOOLBOX_INLINE void LineTo(short h, short v) { TOOLBOX_PROCEDURE(0xA891, h, v); }
TOOLBOX_INLINE void Line(short dh, short dv) { TOOLBOX_PROCEDURE(0xA892, dh, dv); }
TOOLBOX_INLINE void PenSize(short width, short height) { TOOLBOX_PROCEDURE(0xA89B, width, height); }
TOOLBOX_INLINE void PenMode(short mode) { TOOLBOX_PROCEDURE(0xA89C, mode); }
TOOLBOX_INLINE void PenPat(const Pattern *pattern) { TOOLBOX_PROCEDURE(0xA89D, pattern); }
TOOLBOX_INLINE void PenNormal(void) { TOOLBOX_PROCEDURE(0xA89E); }

/* Shapes */

TOOLBOX_INLINE void SetRect(Rect *rect, short left, short top, short right, short bottom) {
  TOOLBOX_PROCEDURE(0xA8A7, rect, left, top, right, bottom);
}
TOOLBOX_INLINE void OffsetRect(Rect *rect, short dh, short dv) { TOOLBOX_PROCEDURE(0xA8A8, rect, dh, dv); }
TOOLBOX_INLINE void InsetRect(Rect *rect, short dh, short dv) { TOOLBOX_PROCEDURE(0xA8A9, rect, dh, dv); }
TOOLBOX_INLINE Boolean PtInRect(Point point, const Rect *rect) {
  return TOOLBOX_FUNCTION(Boolean, 0xA8AD, point, rect);
}
TOOLBOX_INLINE void FrameRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8A1, rect); }
TOOLBOX_INLINE void PaintRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8A2, rect); }
TOOLBOX_INLINE void EraseRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8A3, rect); }
TOOLBOX_INLINE void InvertRect(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8A4, rect); }
TOOLBOX_INLINE void FillRect(const Rect *rect, const Pattern *pattern) { TOOLBOX_PROCEDURE(0xA8A5, rect, pattern); }
TOOLBOX_INLINE void FrameOval(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8B7, rect); }
TOOLBOX_INLINE void PaintOval(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8B8, rect); }
TOOLBOX_INLINE void EraseOval(const Rect *rect) { TOOLBOX_PROCEDURE(0xA8B9, rect); }
TOOLBOX_INLINE void FrameRoundRect(const Rect *rect, short ovalWidth, short ovalHeight) {
  TOOLBOX_PROCEDURE(0xA8B0, rect, ovalWidth, ovalHeight);
}
TOOLBOX_INLINE void PaintRoundRect(const Rect *rect, short ovalWidth, short ovalHeight) {
  TOOLBOX_PROCEDURE(0xA8B1, rect, ovalWidth, ovalHeight);
}
TOOLBOX_INLINE RgnHandle NewRgn(void) { return TOOLBOX_FUNCTION(RgnHandle, 0xA8D8); }
TOOLBOX_INLINE void DisposeRgn(RgnHandle region) { TOOLBOX_PROCEDURE(0xA8D9, region); }

/* Pictures */

TOOLBOX_INLINE void CopyBits(const BitMap *from, const BitMap *to, const Rect *fromRect, const Rect *toRect, short mode,
                             RgnHandle mask) {
  TOOLBOX_PROCEDURE(0xA8EC, from, to, fromRect, toRect, mode, mask);
}
TOOLBOX_INLINE PicHandle GetPicture(short id) { return TOOLBOX_FUNCTION(PicHandle, 0xA9BC, id); }
TOOLBOX_INLINE void DrawPicture(PicHandle picture, const Rect *rect) { TOOLBOX_PROCEDURE(0xA8F6, picture, rect); }
TOOLBOX_INLINE Handle GetIcon(short id) { return TOOLBOX_FUNCTION(Handle, 0xA9BB, id); }
TOOLBOX_INLINE void PlotIcon(const Rect *rect, Handle icon) { TOOLBOX_PROCEDURE(0xA94B, rect, icon); }

/* Text. Pascal passes a character or a style as a word, with the value in its low half. */

TOOLBOX_INLINE void InitFonts(void) { TOOLBOX_PROCEDURE(0xA8FE); }
TOOLBOX_INLINE void TextFont(short font) { TOOLBOX_PROCEDURE(0xA887, font); }
TOOLBOX_INLINE void TextFace(short style) { TOOLBOX_PROCEDURE(0xA888, style); }
TOOLBOX_INLINE void TextMode(short mode) { TOOLBOX_PROCEDURE(0xA889, mode); }
TOOLBOX_INLINE void TextSize(short size) { TOOLBOX_PROCEDURE(0xA88A, size); }
TOOLBOX_INLINE void GetFontInfo(FontInfo *info) { TOOLBOX_PROCEDURE(0xA88B, info); }
TOOLBOX_INLINE void DrawChar(short character) { TOOLBOX_PROCEDURE(0xA883, character); }
TOOLBOX_INLINE void DrawString(ConstStr255Param string) { TOOLBOX_PROCEDURE(0xA884, string); }
TOOLBOX_INLINE void DrawText(const void *text, short start, short length) {
  TOOLBOX_PROCEDURE(0xA885, text, start, length);
}
TOOLBOX_INLINE short StringWidth(ConstStr255Param string) { return TOOLBOX_FUNCTION(short, 0xA88C, string); }
TOOLBOX_INLINE short TextWidth(const void *text, short start, short length) {
  return TOOLBOX_FUNCTION(short, 0xA886, text, start, length);
}

TOOLBOX_INLINE short Random(void) { return TOOLBOX_FUNCTION(short, 0xA861); }
