// The codes of scripts and languages, and the keys that switch between scripts. MacTypes.r has the regions.
#pragma once
#ifndef __SCRIPT_R__
#define __SCRIPT_R__

#include "MacTypes.r"

// Sources often define these two themselves.
#undef smRoman
#undef langEnglish

enum {
    smAllScripts = -3, smCurrentScript, smSystemScript,
    smRoman, smJapanese, smTradChinese, smKorean, smArabic, smHebrew, smGreek, smCyrillic, smRSymbol, smDevanagari,
    smGurmukhi, smGujarati, smOriya, smBengali, smTamil, smTelugu, smKannada, smMalayalam, smSinhalese, smBurmese,
    smKhmer, smThai, smLao, smGeorgian, smArmenian, smSimpChinese, smTibetan, smMongolian, smEthiopic,
    smCentralEuroRoman, smVietnamese, smExtArabic, smUninterp, smUnicodeScript = 126,

    // Older names.
    smChinese = smTradChinese, smRussian = smCyrillic, smLaotian = smLao, smGeez = smEthiopic, smAmharic = smEthiopic,
    smSlavic = smCentralEuroRoman, smEastEurRoman = smCentralEuroRoman, smSindhi = smExtArabic
};

enum {
    langEnglish, langFrench, langGerman, langItalian, langDutch,
    langSwedish, langSpanish, langDanish, langPortuguese, langNorwegian,
    langHebrew = 10, langJapanese, langArabic, langFinnish, langGreek,
    langIcelandic, langMaltese, langTurkish, langCroatian, langTradChinese,
    langUrdu = 20, langHindi, langThai, langKorean, langLithuanian,
    langPolish, langHungarian, langEstonian, langLatvian, langSami,
    langFaroese = 30, langFarsi, langRussian, langSimpChinese, langFlemish,
    langIrishGaelic, langAlbanian, langRomanian, langCzech, langSlovak,
    langSlovenian = 40, langYiddish, langSerbian, langMacedonian, langBulgarian,
    langUkrainian, langByelorussian, langUzbek, langKazakh, langAzerbaijani,
    langAzerbaijanAr = 50, langArmenian, langGeorgian, langMoldavian, langKirghiz,
    langTajiki, langTurkmen, langMongolian, langMongolianCyr, langPashto,
    langKurdish = 60, langKashmiri, langSindhi, langTibetan, langNepali,
    langSanskrit, langMarathi, langBengali, langAssamese, langGujarati,
    langPunjabi = 70, langOriya, langMalayalam, langKannada, langTamil,
    langTelugu, langSinhalese, langBurmese, langKhmer, langLao,
    langVietnamese = 80, langIndonesian, langTagalog, langMalayRoman, langMalayArabic,
    langAmharic, langTigrinya, langOromo, langSomali, langSwahili,
    langKinyarwanda = 90, langRundi, langNyanja, langMalagasy, langEsperanto,
    langWelsh = 128, langBasque, langCatalan, langLatin, langQuechua, langGuarani, langAymara, langTatar,
    langUighur, langDzongkha, langJavaneseRom, langSundaneseRom, langGalician, langAfrikaans, langBreton,
    langInuktitut, langScottishGaelic, langManxGaelic, langIrishGaelicScript, langTongan, langGreekPoly,
    langGreenlandic, langAzerbaijanRoman, langUnspecified = 32767,

    // Other names.
    langChinese = langTradChinese, langLettish = langLatvian, langLappish = langSami, langFaeroese = langFaroese,
    langPersian = langFarsi, langIrish = langIrishGaelic, langBelorussian = langByelorussian, langGalla = langOromo,
    langRuanda = langKinyarwanda, langChewa = langNyanja
};

// Each entry is four bytes, and four zeros end the list. DeRez must not take those for an entry.
type 'KSWP' {
#if derez
    wide array [$$ResourceSize / 4 - 1] {
#else
    wide array KeyEntries {
#endif
        integer Roman, Japanese, Chinese, TradChinese = 2, Korean, Arabic, Hebrew, Greek, Cyrillic,
            Thai = 21, SimpChinese = 25, CentralEuroRoman = 29,
            Rotate = -1, System = -2, Alternate = -3, RotateKybd = -4,
            ToggleDirection = -9, SetDirLeftRight = -15, SetDirRightLeft = -16, RomanIfOthers = -17;
        unsigned byte;          // virtual key code
        fill bit[3];
        boolean controlOff, controlOn;
        boolean optionOff, optionOn;
        fill bit;
        boolean shiftOff, shiftOn;
        boolean commandOff, commandOn;
    };
    fill long;
};

#endif
