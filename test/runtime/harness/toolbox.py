"""A Toolbox with no screen: it notes each call with its arguments, and plays back a script of answers.

The trap numbers and stack layouts here are written apart from those of runtime/include, so each checks the other.
"""

from cpu import Fault

# Arguments and results: b is a Boolean, w a word, l a long, t a type, s a string, p a point, r a rectangle, and & an
# address that is not worth noting.
STACK_TRAPS = {
    0xA850: ("InitCursor", "", ""),
    0xA860: ("WaitNextEvent", "w&ll", "b"),
    0xA86E: ("InitGraf", "&", ""),
    0xA873: ("SetPort", "l", ""),
    0xA884: ("DrawString", "s", ""),
    0xA887: ("TextFont", "w", ""),
    0xA88A: ("TextSize", "w", ""),
    0xA88C: ("StringWidth", "s", "w"),
    0xA893: ("MoveTo", "ww", ""),
    0xA8A3: ("EraseRect", "r", ""),
    0xA8AD: ("PtInRect", "pr", "b"),
    0xA8FE: ("InitFonts", "", ""),
    0xA912: ("InitWindows", "", ""),
    0xA913: ("NewWindow", "lrsbwlbl", "l"),
    0xA91E: ("TrackGoAway", "lp", "b"),
    0xA91F: ("SelectWindow", "l", ""),
    0xA922: ("BeginUpdate", "l", ""),
    0xA923: ("EndUpdate", "l", ""),
    0xA925: ("DragWindow", "lpr", ""),
    0xA92C: ("FindWindow", "p&", "w"),
    0xA930: ("InitMenus", "", ""),
    0xA937: ("DrawMenuBar", "", ""),
    0xA938: ("HiliteMenu", "w", ""),
    0xA93C: ("SetMenuBar", "&", ""),
    0xA93D: ("MenuSelect", "p", "l"),
    0xA93E: ("MenuKey", "w", "l"),
    0xA946: ("GetMenuItemText", "lw&", ""),
    0xA949: ("GetMenuHandle", "w", "l"),
    0xA94D: ("AppendResMenu", "lt", ""),
    0xA97B: ("InitDialogs", "l", ""),
    0xA985: ("Alert", "w&", "w"),
    0xA98B: ("ParamText", "ssss", ""),
    0xA9B3: ("SystemClick", "&l", ""),
    0xA9B6: ("OpenDeskAcc", "s", "w"),
    0xA9BD: ("GetNewWindow", "wll", "l"),
    0xA9C0: ("GetNewMBar", "w", "l"),
    0xA9C2: ("SystemEdit", "w", "b"),
    0xA9CC: ("TEInit", "", ""),
}
SIZES = {"b": 2, "w": 2}
WINDOW = 0x3000
WINDOW_PORT_RECT = 16
SCREEN = (0, 0, 342, 512)
SCREEN_BOUNDS_BELOW_THE_PORT = 116
EVENT_SIZE = 16
CHARACTER_WIDTH = 7


class Toolbox:
    """`script` gives, for the name of a call, the answers to its successive uses."""

    def __init__(self, system, script, call):
        self.system = system
        self.cpu = system.cpu
        self.heap = system.heap
        self.script = script
        self.call = call
        for trap, description in STACK_TRAPS.items():
            system.install(trap, lambda description=description: self._serve(*description))
        system.install(0xA032, lambda: system.calls.append(["FlushEvents", self.cpu.get("d0")]))
        system.install(0xA063, lambda: system.calls.append(["MaxApplZone"]))
        system.install(0xA11E, lambda: {"d0": 0, "a0": self.heap.allocate(self.cpu.get("d0"))})
        system.install(0xA122, lambda: {"d0": 0, "a0": self.heap.new_handle(bytes(self.cpu.get("d0"))).handle})
        system.install(0xA025, lambda: {"d0": self.heap.block(self.cpu.get("a0")).size})
        system.install(0xA02E, self._block_move)

    def _block_move(self):
        self.cpu.write_bytes(self.cpu.get("a1"), self.cpu.read_bytes(self.cpu.get("a0"), self.cpu.get("d0")))

    def _serve(self, name, parameters, result):
        raw = [self.cpu.pop(SIZES.get(kind, 4), signed=True) for kind in reversed(parameters)][::-1]
        self.system.calls.append([name, *(self._show(*pair) for pair in zip(parameters, raw) if pair[0] != "&")])
        action = getattr(self, name, None)
        value = action(*raw) if action else self._answer(name) if result else None
        if result:
            self.cpu.write(self.cpu.get("a7"), 1 if result == "b" else SIZES.get(result, 4), value)

    def _answer(self, name):
        if not self.script.get(name):
            raise Fault(f"the script has no more answers for {name}")
        return self.script[name].pop(0)

    def _words(self, address, count):
        if address & 1:
            raise Fault(f"the Toolbox was given the odd address {address:#x}")
        return [self.cpu.read(address + 2 * i, 2, signed=True) for i in range(count)]

    def _show(self, kind, value):
        if kind == "b":
            return value >> 8 != 0
        if kind == "t":
            return value.to_bytes(4, "big", signed=True).decode("mac_roman")
        if kind == "s":
            return self.cpu.read_string(value) if value else None
        if kind == "p":
            return {"v": value >> 16, "h": value & 0xFFFF}
        return self._words(value, 4) if kind == "r" else value

    def _resource(self, resource_type, resource_id):
        block = self.heap.get_resource((resource_type, resource_id))
        if block is None:
            raise Fault(f"there is no '{resource_type}' ({resource_id})")
        return block

    def _write_words(self, address, words):
        for index, word in enumerate(words):
            self.cpu.write(address + 2 * index, 2, word)

    def InitGraf(self, the_port):
        self.cpu.write(self.cpu.get("a5"), 4, the_port)
        self._write_words(the_port - SCREEN_BOUNDS_BELOW_THE_PORT, SCREEN)

    def GetNewMBar(self, bar_id):
        bar = self._resource("MBAR", bar_id)
        count, *_ = self._words(bar.address, 1)
        for menu_id in self._words(bar.address + 2, count):
            self._resource("MENU", menu_id)
        return bar.handle

    def GetMenuHandle(self, menu_id):
        self._resource("MENU", menu_id)
        return menu_id

    def GetMenuItemText(self, _menu, _item, text):
        name = self._answer("GetMenuItemText").encode("mac_roman")
        self.cpu.write_bytes(text, bytes([len(name)]) + name)

    def GetNewWindow(self, window_id, _storage, _behind):
        top, left, bottom, right = self._words(self._resource("WIND", window_id).address, 4)
        self._write_words(WINDOW + WINDOW_PORT_RECT, (0, 0, bottom - top, right - left))
        return WINDOW

    def StringWidth(self, string):
        return CHARACTER_WIDTH * self.cpu.read(string, 1)

    def WaitNextEvent(self, _mask, record, _sleep, _region):
        event = self._answer("WaitNextEvent")
        message = event.get("message", 0)
        fields = (event["what"], message >> 16, message, 0, 0, *event.get("where", (0, 0)), event.get("modifiers", 0))
        self._write_words(record, fields)
        return event["what"] != 0

    def FindWindow(self, _where, window):
        self.cpu.write(window, 4, WINDOW)
        return self._answer("FindWindow")

    def Alert(self, alert_id, event_filter):
        *_, items_id = self._words(self._resource("ALRT", alert_id).address, 5)
        self._resource("DITL", items_id)
        return self._run_filter(event_filter) if event_filter else 1

    def _run_filter(self, event_filter):
        """Offers the filter one event. The item that it chooses is the result, or 0 if it declines."""
        record, item = self.heap.allocate(EVENT_SIZE), self.heap.allocate(2)
        self.WaitNextEvent(0, record, 0, 0)
        self.cpu.push(2, 0)
        for argument in (WINDOW, record, item):
            self.cpu.push(4, argument)
        if self.call(self.system, event_filter) != 3 * 4:
            raise Fault("the filter did not pop its arguments")
        return self.cpu.read(item, 2) if self.cpu.pop(2) >> 8 else 0
