#include "protocols/rgb/notation/devicetree/property.h"

#include <string.h>

static const char *const NAMES[DT_PROPERTIES] = {
    [DT_CLOCK] = "clock-frequency",
    [DT_HACTIVE] = "hactive",
    [DT_VACTIVE] = "vactive",
    [DT_HFRONT] = "hfront-porch",
    [DT_HSYNC] = "hsync-len",
    [DT_HBACK] = "hback-porch",
    [DT_VFRONT] = "vfront-porch",
    [DT_VSYNC] = "vsync-len",
    [DT_VBACK] = "vback-porch",
    [DT_HSYNC_ACTIVE] = "hsync-active",
    [DT_VSYNC_ACTIVE] = "vsync-active",
    [DT_DE_ACTIVE] = "de-active",
    [DT_PIXELCLK_ACTIVE] = "pixelclk-active",
    [DT_SYNCCLK_ACTIVE] = "syncclk-active",
    [DT_INTERLACED] = "interlaced",
    [DT_DOUBLESCAN] = "doublescan",
    [DT_DOUBLECLK] = "doubleclk",
    [DT_NATIVE_MODE] = "native-mode",
    [DT_WIDTH] = "width",
    [DT_HEIGHT] = "height",
    [DT_INVERT_PXL_CLK] = "invert-pxl-clk",
    [DT_SYNC_CTRL] = "sync-ctrl",
    [DT_SYNC_EDGE] = "sync-edge",
    [DT_STATUS] = "status",
    [DT_COMPATIBLE] = "compatible",
    [DT_PHANDLE] = "phandle",
    [DT_LINUX_PHANDLE] = "linux,phandle",
    [DT_TARGET] = "target",
    [DT_TARGET_PATH] = "target-path",
    [DT_OTHER] = "+other",
    [DT_UNREAD] = "+unread",
    [DT_NODE] = "+node",
};

const char *dt_property_name(enum dt_property property)
{
    return NAMES[property];
}

enum dt_property dt_property_find(const char *name)
{
    for (enum dt_property property = 0; property < DT_PROPERTIES; property++) {
        if (strcmp(NAMES[property], name) == 0) {
            return property;
        }
    }
    return DT_OTHER;
}

const char *dt_after(const char *text, const char *prefix)
{
    size_t length = strlen(prefix);

    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}
