/** m³/s² */
export const EARTH_MU = 3.986004418e14;
/** Equatorial, m */
export const EARTH_RADIUS = 6378137;
export const EARTH_FLATTENING = 1 / 298.257223563;
export const EARTH_J2 = 1.08262668e-3;
/** rad/s */
export const EARTH_RATE = 7.292115e-5;
/** m */
export const SUN_RADIUS = 6.957e8;
export const ASTRONOMICAL_UNIT = 149597870700;
/** W/m², at one astronomical unit */
export const SOLAR_FLUX = 1361;
export const KM = 1000;
