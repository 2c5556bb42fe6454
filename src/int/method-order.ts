// The methods that lead each family's prototype, in order.
//
// Unless the SDK's linker has indexed an object, XS searches its properties in order, at five
// instructions each. So the less that a method has to spare, beside its ceiling in the benchmark, the
// earlier it comes. Not all can be early enough, so a few come late and let the others through. Those that
// are not named here do enough work for the search not to matter.

export const NARROW_ORDER = `
readBE parse format divRem readSignMagnitude writeSlice compare wideningMul compareBytes
wideningSquare readSlice overflowingRem subMod write addMod overflowingRemEuclid overflowingMulLimb
writeSignMagnitude carryingAdd divRemLimb wrappingRemEuclid read overflowingAddLimb readLE
doubleMod max writeLE clamp overflowingMul borrowingSub overflowingAdd checkedRemEuclid checkedAdd
fromWords writeBE checkedRem overflowingDiv saturatingFrom negMod wrappingRem overflowingAbs setBit
overflowingShr overflowingSub overflowingNeg checkedNeg equals overflowingShl saturatingAdd
saturatingMul checkedMul wrappingDiv saturatingMulLimb bit saturatingDiv checkedSub checkedDiv
highWord checkedShr wrappingSub checkedAddLimb wrappingShr saturatingSub absDiff wrappingAdd min
lowWord saturatingAddLimb checkedMulLimb saturatingNeg rotateLeft rotateRight wrappingShl
wrappingMul checkedNextPowerOfTwo or checkedShl and xor bitLength unsignedAbs checkedAbs
checkedFrom checkedIlog2 wrappingFrom saturatingAbs signedBitLength wrappingNeg leadingZeros
trailingZeros copy not eqIgnoreAsciiCase signum isZero toNumber isPositive isNegative
isAsciiUppercase isAsciiGraphic isAsciiHexdigit isAsciiAlphanumeric isAsciiWhitespace
toAsciiLowercase isAsciiAlphabetic toAsciiUppercase isAscii isAsciiDigit isAsciiControl
isAsciiLowercase wrappingMulLimb maxTextLength wrappingAbs isAsciiPunctuation leadingOnes
wrappingAddLimb toDigit isPowerOfTwo trailingOnes checkedDivEuclid overflowingDivEuclid
wrappingDivEuclid fromDigit mulMod swapBytes`;

export const WIDE_ORDER = `
wrappingMulLimb wrappingAdd wrappingShr wrappingMul wrappingSub checkedFrom clamp wrappingDiv
toNumber write saturatingMul checkedMul read absDiff compare xor checkedShr fromWords format parse
readBE readLE checkedSub saturatingSub saturatingNeg saturatingAdd checkedAdd checkedNeg lowWord
writeBE highWord max min or and readSlice writeLE setBit writeSlice addMod unsignedAbs
overflowingShr readSignMagnitude subMod checkedAbs overflowingAbs saturatingAbs wrappingAbs not
wrappingFrom equals wrappingAddLimb wrappingShl copy writeSignMagnitude overflowingAddLimb
saturatingAddLimb overflowingAdd wrappingNeg signum saturatingMulLimb saturatingPow checkedMulLimb
isZero checkedPow isNegative checkedAddLimb bit checkedShl overflowingMulLimb isPositive
overflowingMul maxTextLength negMod overflowingSub overflowingShl saturatingFrom wrappingPow
wideningMul`;
