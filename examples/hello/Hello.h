/* The numbers that main.c and Hello.r share. */

#define kMenuBar 128
#define kWindow 128
#define kAboutBox 128
#define kIcon 128

#define kAppleMenu 128
#define kAboutItem 1
#define kFileMenu 129
#define kQuitItem 1
#define kEditMenu 130
