"""The app as a user handles it."""

from playwright.sync_api import expect

from benchmarks import driver

expect.set_options(timeout=driver.PATIENCE / 3)

# The canvas keeps no text, so note what is written on it.
_WATCH_CANVAS = """{
  const pen = CanvasRenderingContext2D.prototype, { fillText, setTransform } = pen;
  const ours = (context) => context.canvas.closest?.('.gn-map');
  pen.setTransform = function (...a) {
    if (ours(this)) window.written = [];
    setTransform.apply(this, a);
  };
  pen.fillText = function (...a) {
    if (ours(this)) window.written.push(a[0]);
    fillText.apply(this, a);
  };
}"""


class App:
    def __init__(self, page, origin):
        self.page, self.faults = page, []
        page.add_init_script(_WATCH_CANVAS)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("request", lambda request: self._check(request.url, origin))

    def _check(self, address, origin):
        if not address.removeprefix("blob:").startswith((origin, "data:")):
            self.faults.append(f"a request to {address}")

    def close(self):
        if not self.page.is_closed():
            self.faults += self.page.get_by_test_id("stException").all_inner_texts()
            self.page.context.close()
        return self.faults

    def settle(self):
        driver.settle(self.page)

    def upload(self, file):
        driver.upload(self.page, file)

    def press(self, name, role="button"):
        """A name may follow an icon's."""
        named = self.page.get_by_role(role).filter(has=self.page.get_by_text(name, exact=True))
        named.or_(self.page.get_by_role(role, name=name, exact=True)).first.click()
        self.settle()

    def click_text(self, text):
        self.page.get_by_text(text, exact=True).click()
        self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def type(self, label, text, key="Enter"):
        self.page.get_by_label(label).and_(self.page.locator("input, textarea")).first.fill(text)
        self.page.keyboard.press(key)
        self.settle()

    def shows(self, text, within="[data-testid=stMain]"):
        expect(self.page.locator(within).first).to_contain_text(text)

    def figure(self, label):
        metric = self.page.get_by_test_id("stMetric").filter(has_text=label)
        return expect(metric.get_by_test_id("stMetricValue"))

    def _numbers(self, name):
        return [float(part) for part in self.page.locator(".gn-map").get_attribute(name).split(",")]

    @property
    def view(self):
        return self._numbers("data-view")

    @property
    def picture(self):
        return self.page.locator(".gn-map canvas").evaluate("canvas => canvas.toDataURL()")

    @property
    def written(self):
        return self.page.evaluate("window.written")

    def pixel(self, y, x):
        """The middle of the cell at these positions, on the screen."""
        (left, right, top, bottom), plot = self.view, self._numbers("data-plot")
        box = self.page.locator(".gn-map canvas").bounding_box()
        return (
            box["x"] + plot[0] + plot[2] * (x + 0.5 - left) / (right - left),
            box["y"] + plot[1] + plot[3] * (y + 0.5 - top) / (bottom - top),
        )

    def click_cell(self, y, x):
        self.page.mouse.click(*self.pixel(y, x))
        self.settle()

    def zoom_at(self, y, x, notches):
        self.page.mouse.move(*self.pixel(y, x))
        for _ in range(notches):
            self.page.mouse.wheel(0, -240)
        self.settle()

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()
        self.settle()

    def download(self, label):
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=label).click()
        return started.value
