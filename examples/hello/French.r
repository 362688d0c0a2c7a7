// The words that are inside resources. Those that main.c asks for are in French.txt.

#define REGION verFrance
#define WINDOW_TITLE "Bonjour"
#define ABOUT "À propos de Hello…"
#define FILE_MENU "Fichier"
#define QUIT "Quitter"
#define EDIT_MENU "Édition"
#define UNDO "Annuler"
#define CUT "Couper"
#define COPY "Copier"
#define PASTE "Coller"
#define CLEAR "Effacer"
