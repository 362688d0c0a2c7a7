/* Memory, resources, and the smaller services of the system. */
#pragma GCC system_header

/* Ending */

/* Runs the destructors, and then quits. ExitToShell quits at once. */
TOOLBOX_EXTERN_ void exit(int status) __attribute__((noreturn));
TOOLBOX_INLINE __attribute__((noreturn)) void ExitToShell(void) {
  TOOLBOX_PROCEDURE(0xA9F4);
  __builtin_unreachable();
}

/* Memory */

TOOLBOX_INLINE void MaxApplZone(void) { OS_TRAP(0xA063, 0, 0, 0); }
TOOLBOX_INLINE void MoreMasters(void) { OS_TRAP(0xA036, 0, 0, 0); }
TOOLBOX_INLINE long FreeMem(void) { return OS_TRAP(0xA01C, 0, 0, 0).d0; }
TOOLBOX_INLINE Ptr NewPtr(Size size) { return (Ptr)OS_TRAP(0xA11E, size, 0, 0).a0; }
TOOLBOX_INLINE Ptr NewPtrClear(Size size) { return (Ptr)OS_TRAP(0xA31E, size, 0, 0).a0; }
TOOLBOX_INLINE void DisposePtr(Ptr pointer) { OS_TRAP(0xA01F, 0, pointer, 0); }
TOOLBOX_INLINE Handle NewHandle(Size size) { return (Handle)OS_TRAP(0xA122, size, 0, 0).a0; }
TOOLBOX_INLINE Handle NewHandleClear(Size size) { return (Handle)OS_TRAP(0xA322, size, 0, 0).a0; }
TOOLBOX_INLINE void DisposeHandle(Handle handle) { OS_TRAP(0xA023, 0, handle, 0); }
TOOLBOX_INLINE void SetHandleSize(Handle handle, Size size) { OS_TRAP(0xA024, size, handle, 0); }
TOOLBOX_INLINE void HLock(Handle handle) { OS_TRAP(0xA029, 0, handle, 0); }
TOOLBOX_INLINE void HUnlock(Handle handle) { OS_TRAP(0xA02A, 0, handle, 0); }
TOOLBOX_INLINE void HPurge(Handle handle) { OS_TRAP(0xA049, 0, handle, 0); }
TOOLBOX_INLINE void HNoPurge(Handle handle) { OS_TRAP(0xA04A, 0, handle, 0); }
TOOLBOX_INLINE void MoveHHi(Handle handle) { OS_TRAP(0xA064, 0, handle, 0); }
TOOLBOX_INLINE void BlockMove(const void *from, void *to, Size size) { OS_TRAP(0xA02E, size, from, to); }

/* The trap gives a negative error code for a bad handle. */
TOOLBOX_INLINE Size GetHandleSize(Handle handle) {
  Size size = OS_TRAP(0xA025, 0, handle, 0).d0;
  return size < 0 ? 0 : size;
}

/* Reads the low-memory global MemErr. GCC would warn of so small an address in C. */
TOOLBOX_INLINE OSErr MemError(void) {
  OSErr error;
  __asm__ __volatile__("move.w 0x220, %0" : "=d"(error) : : "cc", "memory");
  return error;
}

/* Resources */

TOOLBOX_INLINE Handle GetResource(ResType type, short id) { return TOOLBOX_FUNCTION(Handle, 0xA9A0, type, id); }
TOOLBOX_INLINE Handle Get1Resource(ResType type, short id) { return TOOLBOX_FUNCTION(Handle, 0xA81F, type, id); }
TOOLBOX_INLINE Handle GetNamedResource(ResType type, ConstStr255Param name) {
  return TOOLBOX_FUNCTION(Handle, 0xA9A1, type, name);
}
TOOLBOX_INLINE short CountResources(ResType type) { return TOOLBOX_FUNCTION(short, 0xA99C, type); }
TOOLBOX_INLINE void LoadResource(Handle resource) { TOOLBOX_PROCEDURE(0xA9A2, resource); }
TOOLBOX_INLINE void ReleaseResource(Handle resource) { TOOLBOX_PROCEDURE(0xA9A3, resource); }
TOOLBOX_INLINE void DetachResource(Handle resource) { TOOLBOX_PROCEDURE(0xA992, resource); }
TOOLBOX_INLINE OSErr ResError(void) { return TOOLBOX_FUNCTION(OSErr, 0xA9AF); }
TOOLBOX_INLINE StringHandle GetString(short id) { return TOOLBOX_FUNCTION(StringHandle, 0xA9BA, id); }

/* Copies a string of a 'STR#', counted from 1, or an empty string if there is none. No trap does this. */
TOOLBOX_INLINE void GetIndString(Str255 string, short listID, short index) {
  Handle list = GetResource(0x53545223 /* 'STR#' */, listID);
  const unsigned char *item;
  int i;
  string[0] = 0;
  if (!list || !*list || index < 1 || index > *(const short *)*list) return;
  for (item = (const unsigned char *)*list + sizeof(short); index > 1; index--) item += 1 + item[0];
  for (i = 0; i <= item[0]; i++) string[i] = item[i];
}

/* Utilities */

TOOLBOX_INLINE ProcPtr GetToolTrapAddress(unsigned short trap) { return (ProcPtr)OS_TRAP(0xA746, trap, 0, 0).a0; }
TOOLBOX_INLINE ProcPtr GetOSTrapAddress(unsigned short trap) { return (ProcPtr)OS_TRAP(0xA346, trap, 0, 0).a0; }
TOOLBOX_INLINE void SysBeep(short duration) { TOOLBOX_PROCEDURE(0xA9C8, duration); }
TOOLBOX_INLINE void Debugger(void) { TOOLBOX_PROCEDURE(0xA9FF); }
TOOLBOX_INLINE void DebugStr(ConstStr255Param message) { TOOLBOX_PROCEDURE(0xABFF, message); }
TOOLBOX_INLINE Fixed FixMul(Fixed a, Fixed b) { return TOOLBOX_FUNCTION(Fixed, 0xA868, a, b); }
TOOLBOX_INLINE Fixed FixRatio(short numerator, short denominator) {
  return TOOLBOX_FUNCTION(Fixed, 0xA869, numerator, denominator);
}
TOOLBOX_INLINE short FixRound(Fixed value) { return TOOLBOX_FUNCTION(short, 0xA86C, value); }
