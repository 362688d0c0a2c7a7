// Image compressors and decompressors.
#pragma once
#ifndef __IMAGECODEC_R__
#define __IMAGECODEC_R__

#include "Components.r"

#define compressorComponentType   'imco'
#define decompressorComponentType 'imdc'

// What a codec can do: the depths that it works in, then the rest.
#define codecInfoDoes1                  $000001
#define codecInfoDoes2                  $000002
#define codecInfoDoes4                  $000004
#define codecInfoDoes8                  $000008
#define codecInfoDoes16                 $000010
#define codecInfoDoes32                 $000020
#define codecInfoDoesDither             $000040
#define codecInfoDoesStretch            $000080
#define codecInfoDoesShrink             $000100
#define codecInfoDoesMask               $000200
#define codecInfoDoesTemporal           $000400
#define codecInfoDoesDouble             $000800
#define codecInfoDoesQuad               $001000
#define codecInfoDoesHalf               $002000
#define codecInfoDoesQuarter            $004000
#define codecInfoDoesRotate             $008000
#define codecInfoDoesHorizFlip          $010000
#define codecInfoDoesVertFlip           $020000
#define codecInfoHasEffectParameterList $040000
#define codecInfoDoesBlend              $080000
#define codecInfoDoesWarp               $100000
#define codecInfoDoesRecompress         $200000
#define codecInfoDoesSpool              $400000
#define codecInfoDoesRateConstrain      $800000

// What its format can hold. The depths above 32 are greys.
#define codecInfoDepth1            $000001
#define codecInfoDepth2            $000002
#define codecInfoDepth4            $000004
#define codecInfoDepth8            $000008
#define codecInfoDepth16           $000010
#define codecInfoDepth32           $000020
#define codecInfoDepth24           $000040
#define codecInfoDepth33           $000080
#define codecInfoDepth34           $000100
#define codecInfoDepth36           $000200
#define codecInfoDepth40           $000400
#define codecInfoStoresClut        $000800
#define codecInfoDoesLossless      $001000
#define codecInfoSequenceSensitive $002000

type 'cdci' {
    pstring[31];                // name of the format
    hex integer;                // version
    hex integer;                // revision
    literal longint;            // vendor
    hex longint;                // what it can do when decompressing
    hex longint;                // and when compressing
    hex longint;                // what the format can hold
    unsigned byte;              // accuracy of compression
    unsigned byte;              // and of decompression
    integer;                    // speed of compression
    integer;                    // and of decompression
    unsigned byte;              // degree of compression
    byte;                       // unused
    integer;                    // smallest height
    integer;                    // smallest width
    integer;                    // latency of decompression
    integer;                    // and of compression
    longint;                    // private
};

// The pixel formats that a compressor takes.
type 'cpix' {
    wide array FormatEntries { literal longint; };
};

// The codec's code.
type 'cdec' {
    hex string;
};

#endif
