// The standard commands, for the items of an 'xmnu'.
#pragma once
#ifndef __CARBONEVENTS_R__
#define __CARBONEVENTS_R__

#include "ConditionalMacros.r"

// The application's menu.
#define kHICommandAbout       'abou'
#define kHICommandPreferences 'pref'
#define kHICommandHide        'hide'
#define kHICommandHideOthers  'hido'
#define kHICommandShowAll     'shal'
#define kHICommandQuit        'quit'
#define kHICommandAppHelp     'ahlp'

// File.
#define kHICommandNew       'new '
#define kHICommandOpen      'open'
#define kHICommandClose     'clos'
#define kHICommandSave      'save'
#define kHICommandSaveAs    'svas'
#define kHICommandRevert    'rvrt'
#define kHICommandPageSetup 'page'
#define kHICommandPrint     'prnt'

// Edit.
#define kHICommandUndo      'undo'
#define kHICommandRedo      'redo'
#define kHICommandCut       'cut '
#define kHICommandCopy      'copy'
#define kHICommandPaste     'past'
#define kHICommandClear     'clea'
#define kHICommandSelectAll 'sall'

// Window.
#define kHICommandZoomWindow           'zoom'
#define kHICommandMinimizeWindow       'mini'
#define kHICommandMinimizeAll          'mina'
#define kHICommandMaximizeWindow       'maxi'
#define kHICommandMaximizeAll          'maxa'
#define kHICommandArrangeInFront       'frnt'
#define kHICommandBringAllToFront      'bfrt'
#define kHICommandSelectWindow         'swin'
#define kHICommandWindowListSeparator  'wldv'
#define kHICommandWindowListTerminator 'wlst'

// The buttons of a dialog.
#define kHICommandOK     'ok  '
#define kHICommandCancel 'not!'

#endif
