using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Symbolic.Cli;

/// <summary>Inline SVG charts. Logarithms only place the marks; every number that is printed is exact.</summary>
internal static class Charts
{
    private const double Width = 900;

    private static readonly OxyColor Ink = OxyColor.FromRgb(0x24, 0x5E, 0x9C);
    private static readonly OxyColor Faint = OxyColor.FromRgb(0xB4, 0xBF, 0xCC);

    public static double Log2(BigInteger value) => value.Sign <= 0 ? 0 : BigInteger.Log(value, 2);

    /// <summary>A horizontal bar for each entry, top to bottom.</summary>
    public static string Bars(string axis, IReadOnlyList<(string Label, double Length, bool IsMain)> bars)
    {
        var model = Model(new CategoryAxis
        {
            Position = AxisPosition.Left,
            ItemsSource = bars.Select(bar => bar.Label).Reverse().ToList(),
            GapWidth = 0.5,
            TickStyle = TickStyle.None,
        });
        model.PlotMargins = new(24 + (7.5 * bars.Max(bar => bar.Label.Length)), 4, 24, 48);
        model.Axes.Add(Linear(AxisPosition.Bottom, axis));
        var series = new BarSeries();
        series.Items.AddRange(bars.Reverse().Select(bar => new BarItem(bar.Length) { Color = bar.IsMain ? Ink : Faint }));
        model.Series.Add(series);
        return Svg(model, 70 + (28 * bars.Count));
    }

    public static string Stems(string across, string up, IEnumerable<(double X, double Y)> points)
    {
        var model = Model(Linear(AxisPosition.Bottom, across));
        model.Axes.Add(Linear(AxisPosition.Left, up));
        model.PlotMargins = new(72, 4, 24, 48);
        var series = new StemSeries { Color = Ink, StrokeThickness = 1.5 };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(series);
        return Svg(model, 280);
    }

    private static LinearAxis Linear(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = title,
        Minimum = 0,
        MinimumRange = 1,
        AbsoluteMinimum = 0,
        MaximumPadding = 0.04,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.FromRgb(0xE8, 0xEB, 0xEF),
        MinorTickSize = 0,
    };

    private static PlotModel Model(Axis first) =>
        new() { DefaultFont = "sans-serif", DefaultFontSize = 13, PlotAreaBorderThickness = new(1, 0, 0, 1), Axes = { first } };

    /// <summary>A view box lets the chart scale with the page.</summary>
    private static string Svg(PlotModel model, double height)
    {
        var svg = SvgExporter.ExportToString(model, Width, height, isDocument: false);
        return $"<svg viewBox=\"0 0 {Width} {height}\" role=\"img\"{svg[svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal))..]}";
    }
}
