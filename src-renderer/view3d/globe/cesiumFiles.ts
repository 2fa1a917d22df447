/** Where the build puts Cesium's workers and data, beside the page. */
export const CESIUM_FOLDER = new URL('cesium/', document.baseURI).href;

/** Natural Earth II, in tiles of 256 pixels named level/column/row, with rows counted from the south. */
export const IMAGERY_FOLDER = `${CESIUM_FOLDER}Assets/Textures/NaturalEarthII/`;
