using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Symbolic.Cli;

/// <summary>Inline SVG charts. Logarithms only place the marks; every number that is printed is exact.</summary>
internal static partial class Charts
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
        model.PlotMargins = new(24 + (7.5 * bars.Max(bar => bar.Label.Length)), 4, 24, 56);
        model.Axes.Add(Linear(AxisPosition.Bottom, axis));
        var series = new BarSeries();
        series.Items.AddRange(bars.Reverse().Select(bar => new BarItem(bar.Length) { Color = bar.IsMain ? Ink : Faint }));
        model.Series.Add(series);
        return Svg(model, 78 + (28 * bars.Count));
    }

    public static string Stems(string across, string up, IEnumerable<(double X, double Y)> points)
    {
        var model = Model(Linear(AxisPosition.Bottom, across));
        model.Axes.Add(Linear(AxisPosition.Left, up));
        model.PlotMargins = new(80, 4, 24, 56);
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
        AxisTitleDistance = position == AxisPosition.Left ? 24 : 12,
    };

    private static PlotModel Model(Axis first) =>
        new() { DefaultFont = "sans-serif", DefaultFontSize = 13, PlotAreaBorderThickness = new(1, 0, 0, 1), Axes = { first } };

    /// <summary>A view box lets the chart scale with the page. Its clip paths need names that no other chart there has.</summary>
    private static string Svg(PlotModel model, double height)
    {
        var svg = SvgExporter.ExportToString(model, Width, height, isDocument: false);
        var body = svg[svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal))..];
        var name = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(body)))[..8];
        return $"<svg viewBox=\"0 0 {Width} {height}\" role=\"img\"{ClipName().Replace(body, $"$&-{name}")}";
    }

    [GeneratedRegex("clipPath[0-9]+")]
    private static partial Regex ClipName();
}
