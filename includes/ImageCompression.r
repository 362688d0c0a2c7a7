// The constants of image codecs. ImageCodec.r defines them.
#pragma once
#ifndef __IMAGECOMPRESSION_R__
#define __IMAGECOMPRESSION_R__

#include "ImageCodec.r"

#endif
