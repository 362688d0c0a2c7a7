// The words that are inside resources. Those that main.c asks for are in English.txt.

#define REGION verUS
#define WINDOW_TITLE "Hello"
#define ABOUT "About Hello…"
#define FILE_MENU "File"
#define QUIT "Quit"
#define EDIT_MENU "Edit"
#define UNDO "Undo"
#define CUT "Cut"
#define COPY "Copy"
#define PASTE "Paste"
#define CLEAR "Clear"
