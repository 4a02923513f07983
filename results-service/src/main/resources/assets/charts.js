// Draws each element that has a data-chart, as Chart.java describes it. All text is drawn on the
// canvas, tooltips too, so none of it can become markup.
(() => {
  // Okabe and Ito's colours, which colour-blind readers can tell apart, and a near-black.
  const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#22302a"];
  const TEXT = "#4d5a53";
  const LEGEND_ROW = 22;
  const VERTICAL_AXIS_WIDTH = 90;
  const CLASS_CM = 5;
  const decimal = document.documentElement.dataset.decimal;
  const drawn = new Map();

  // Browsers have no Galician formats, so a number is written in English and given the page's marks.
  const number = (value, digits) =>
    value
      .toLocaleString("en", {
        maximumFractionDigits: digits ?? (Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 2 ? 1 : 3),
      })
      .replace(/[.,-]/g, (mark) => (mark === "-" ? "−" : mark === "." ? decimal : decimal === "," ? "." : ","));
  const dateParts = (millis) => new Date(millis).toISOString().slice(0, 10).split("-");
  const date = (millis, from = 0) =>
    decimal === ","
      ? dateParts(millis).reverse().slice(from).join("/")
      : dateParts(millis)
          .slice(0, 3 - from)
          .join("-");
  const isDashed = (series) => series.style.includes("dashed");

  // ECharts stacks bars only over an axis of categories, so each year or centimetre becomes one.
  function categoriesOf(series) {
    const xs = series.flatMap((each) => each.points.map((point) => point[0]));
    const least = Math.min(...xs);
    return Array.from({ length: Math.max(...xs) - least + 1 }, (_, i) => least + i);
  }

  // A class of diameters is given by its middle, and named by its edges.
  const className = (middle) => `${middle - CLASS_CM / 2}–${middle + CLASS_CM / 2}`;

  function seriesOption(series, sideBySide) {
    const common = {
      name: series.name,
      data: series.points,
      color: PALETTE[series.colour],
      emphasis: { disabled: true },
    };
    switch (series.style) {
      case "bars":
        return {
          ...common,
          type: "bar",
          stack: sideBySide ? undefined : "all",
          barGap: "0%",
          barMaxWidth: 36,
          barCategoryGap: "15%",
          data: series.points.map(([x, y]) => [String(x), y]),
        };
      case "dots":
        return { ...common, type: "scatter", symbolSize: 11, z: 5, itemStyle: { opacity: 1, borderColor: "#fff" } };
      case "cloud":
        return { ...common, type: "scatter", symbolSize: 4, itemStyle: { opacity: 0.4 } };
      default:
        return {
          ...common,
          type: "line",
          symbol: series.points.length === 1 ? "circle" : "none",
          symbolSize: 7,
          lineStyle: {
            width: series.style.startsWith("thin") ? 1.1 : isDashed(series) ? 1.5 : 2.5,
            type: isDashed(series) ? [5, 4] : "solid",
          },
        };
    }
  }

  function tooltip(spec, series, hovered) {
    const points = [hovered].flat();
    const x = Number(points[0].value[0]);
    const lines = points.map(
      (point) => `${isDashed(series[point.seriesIndex]) ? "┄ " : ""}${point.seriesName}: ${number(point.value[1])}`,
    );
    const write = { date, year: String, number, classes: className, named: (position) => spec.names[position] };
    return [`${spec.x}: ${write[spec.axis](x)}`, spec.y, ...lines].join("\n");
  }

  function horizontalAxis(spec, series, width) {
    const xs = [
      ...series.flatMap((each) => each.points.map((point) => point[0])),
      ...(spec.marks ?? []).map((mark) => mark.x),
    ];
    const axis = {
      name: spec.x,
      nameLocation: "middle",
      nameGap: 26,
      splitLine: { show: false },
      axisLine: { onZero: false },
    };
    if (spec.axis === "date") {
      return {
        ...axis,
        type: "time",
        splitNumber: 4,
        axisLabel: { formatter: (value) => date(value, 1), hideOverlap: true },
      };
    }
    if (spec.axis === "classes") {
      const axisLabel = { formatter: (middle) => className(Number(middle)), hideOverlap: true };
      return { ...axis, type: "category", data: series[0].points.map(([x]) => String(x)), axisLabel };
    }
    if (spec.axis === "named") {
      // Where there is little room a span of years takes two lines, and where there is less, some are left out.
      const room = (width - VERTICAL_AXIS_WIDTH) / spec.names.length;
      const axisLabel = {
        formatter: (position) => (room < 80 ? spec.names[position].replace("–", "\n–") : spec.names[position]),
        interval: Math.ceil(34 / room) - 1,
        fontSize: room < 45 ? 10 : 12,
        lineHeight: 14,
      };
      return { ...axis, name: "", type: "category", data: spec.names.map((_, i) => String(i)), axisLabel };
    }
    if (series[0].style === "bars") {
      const categories = categoriesOf(series);
      const every = [1, 2, 5, 10, 20, 50].find((step) => categories.length / step <= 8) ?? 50;
      const axisLabel = { interval: (_, x) => Math.floor(x) % every === 0, formatter: (x) => String(Math.floor(x)) };
      return { ...axis, type: "category", data: categories.map(String), axisLabel, axisTick: { show: false } };
    }
    const least = xs.reduce((a, b) => Math.min(a, b));
    const most = xs.reduce((a, b) => Math.max(a, b));
    const scaled = { ...axis, type: "value", scale: true };
    return spec.axis === "year"
      ? {
          ...scaled,
          minInterval: 1,
          min: least - 1,
          max: most + 1,
          axisLabel: { formatter: String, hideOverlap: true, showMinLabel: false, showMaxLabel: false },
        }
      : {
          ...scaled,
          ...(spec.marks && { max: Math.ceil((most + 5) / 10) * 10 }),
          axisLabel: { formatter: (value) => number(value, 3), hideOverlap: true },
        };
  }

  // Builds the ECharts option. The title is drawn only in a downloaded image: the page has a caption.
  function option(spec, width, titled) {
    const published = document.querySelector("[data-published]")?.checked ?? true;
    const solid = spec.series.filter((each) => !isDashed(each));
    const series = published || solid.length === 0 ? spec.series : solid;
    const names = [...new Set(series.map((each) => each.name))];
    const legendRows =
      names.length < 2 ? 0 : Math.ceil(names.reduce((sum, name) => sum + 6.6 * name.length + 42, 0) / (width * 0.92));
    const options = series.map((each) => seriesOption(each, ["classes", "named"].includes(spec.axis)));
    options[0].markLine = {
      silent: true,
      symbol: "none",
      lineStyle: { color: PALETTE[5], type: "dotted", width: 1.5 },
      data: (spec.marks ?? []).map((mark) => ({
        xAxis: mark.x,
        label: { formatter: () => mark.label, position: "insideEndTop" },
      })),
    };
    return {
      animation: false,
      useUTC: true,
      textStyle: { fontFamily: "system-ui, sans-serif", color: TEXT },
      title: { show: titled, text: spec.title, left: 4, top: 2, textStyle: { fontSize: 14 } },
      legend: {
        show: legendRows > 0,
        data: names,
        bottom: 0,
        itemWidth: 22,
        itemHeight: 10,
        textStyle: { color: TEXT },
      },
      grid: {
        left: 8,
        right: 14,
        top: titled ? 56 : 32,
        bottom: 44 + legendRows * LEGEND_ROW,
        outerBoundsMode: "auto",
      },
      tooltip: {
        trigger: series[0].style === "cloud" ? "item" : "axis",
        renderMode: "richText",
        confine: true,
        textStyle: { fontSize: 12 },
        formatter: (hovered) => tooltip(spec, series, hovered),
      },
      xAxis: horizontalAxis(spec, series, width),
      yAxis: {
        type: "value",
        name: spec.y,
        scale: Boolean(spec.zoomed),
        nameTextStyle: { align: "left" },
        axisLine: { show: false },
        axisTick: { show: false },
        axisLabel: { formatter: (value) => number(value, 3) },
        splitLine: { lineStyle: { color: "#ebe8df" } },
      },
      series: options,
    };
  }

  function draw(element, titled = false) {
    const chart = drawn.get(element);
    chart.resize();
    chart.setOption(option(JSON.parse(element.dataset.chart), element.clientWidth, titled), true);
    return chart;
  }

  // Draws a chart when it first has a size, which in a closed <details> it has not, and on each resize.
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.target.clientWidth > 0)) {
      if (!drawn.has(target)) {
        const chart = echarts.init(target);
        drawn.set(target, chart);
        chart.getZr().on("click", ({ offsetX, offsetY }) => {
          if (chart.containPixel("grid", [offsetX, offsetY])) {
            target.dispatchEvent(
              new CustomEvent("picked", { bubbles: true, detail: chart.convertFromPixel("grid", [offsetX, offsetY]) }),
            );
          }
        });
      }
      draw(target);
    }
  });

  // Disposes of the charts that htmx has removed, and watches those that it has added.
  function syncWithPage() {
    for (const [element, chart] of drawn) {
      if (!element.isConnected) {
        sizes.unobserve(element);
        drawn.delete(element);
        chart.dispose();
      }
    }
    for (const element of document.querySelectorAll("[data-chart]")) {
      if (!drawn.has(element)) sizes.observe(element);
    }
  }

  document.addEventListener("htmx:afterSettle", syncWithPage);
  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-published]")) for (const element of drawn.keys()) draw(element);
  });
  document.addEventListener("click", ({ target }) => {
    const element = target.closest(".download")?.closest("figure").querySelector("[data-chart]");
    if (element) {
      const link = document.createElement("a");
      link.href = draw(element, true).getDataURL({ pixelRatio: 2, backgroundColor: "#fff" });
      link.download = `${element.ariaLabel.replace(/[^\p{L}\p{N}]+/gu, "-")}.png`;
      link.click();
      draw(element);
    }
  });
  syncWithPage();
})();
