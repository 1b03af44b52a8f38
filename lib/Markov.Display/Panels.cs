using System.Collections;
using System.Runtime.CompilerServices;

namespace Markov.Display;

/// <summary>Figures and results in a row.</summary>
internal sealed class Panels : Figure
{
    private const int Most = 20;

    // What a notebook has room for on a laptop's screen.
    private const double RowWidth = 880;
    private const double Gutter = 32;

    private readonly (string Heading, object? Item)[] panels;
    private readonly HeatGrid? sharedScale;

    public Panels(IEnumerable items, bool sharesColorScale = false)
        : base("", null)
    {
        panels = [.. items.Cast<object?>().Take(Most + 1).Select(WithHeading)];
        if (panels.Length is 0 or > Most)
        {
            throw new MarkovException(
                $"SideBySide takes from 1 to {Most} things to show, as in SideBySide(first, second)."
            );
        }

        PlotSpec[] specs = [.. panels.Select(panel => panel.Item).OfType<Plot>().Select(plot => plot.Spec)];
        HeatGrid[] grids = [.. specs.Select(spec => spec.HeatGrid).OfType<HeatGrid>()];
        sharedScale = !sharesColorScale
            ? null
            : grids[0] with
            {
                Low = grids.Min(grid => grid.Low),
                High = grids.Max(grid => grid.High),
            };
        panels = [.. panels.Select(panel => panel.Item is Plot plot ? (panel.Heading, Fitted(plot, specs)) : panel)];
    }

    private protected override string DefaultDescription =>
        string.Join(
            "\n\n",
            panels.Select(panel => (panel.Heading.Length > 0 ? panel.Heading + "\n" : "") + ValueView.Text(panel.Item))
        );

    internal override Markup Draw()
    {
        var colorBar = sharedScale is null ? null : Legend.ColorBar(sharedScale);
        return $"<div class='mk-row'>{panels.Select(DrawPanel)}</div>{colorBar}";
    }

    /// <summary>An item, or a pair of a heading and an item. A figure takes the heading as its title.</summary>
    private static (string Heading, object? Item) WithHeading(object? item)
    {
        if (item is not ITuple { Length: 2 } pair || pair[0] is not string heading)
        {
            return ("", item);
        }

        return pair[1] is Figure figure ? ("", figure.Titled(heading)) : (heading, pair[1]);
    }

    private static Markup DrawPanel((string Heading, object? Item) panel)
    {
        var heading = panel.Heading.Length == 0 ? null : HtmlWriter.Title($"{panel.Heading}");
        return $"<div>{heading}{ValueView.Html(panel.Item)}</div>";
    }

    private Plot Fitted(Plot plot, PlotSpec[] all)
    {
        var spec = plot.Spec;
        var perRow = panels.Length == 4 ? 2 : Math.Min(panels.Length, 3);
        var narrowed = spec with { Width = Math.Min(spec.Width, Math.Floor((RowWidth + Gutter) / perRow) - Gutter) };
        if (spec.HeatGrid is { } grid)
        {
            // A heat map is narrowed only as far as its numbers stay readable.
            var sized = spec with
            {
                Height = Math.Min(
                    spec.Height,
                    grid.Texts is null ? Math.Max(150, narrowed.Width - 100) : 44 * grid.Values.Length
                ),
            };
            return sharedScale is null
                ? plot.With(sized)
                : plot.With(
                    sized with
                    {
                        HeatGrid = grid with { Low = sharedScale.Low, High = sharedScale.High },
                        HasColorBar = false,
                    }
                );
        }

        var heights = all.Where(other =>
                other.Y.Label == spec.Y.Label && other.Y.IsLog == spec.Y.IsLog && !other.Y.HasDefaultLabel
            )
            .SelectMany(other => other.Series)
            .SelectMany(series => series.Heights)
            .Where(height => Scale.CanShow(spec.Y, height))
            .ToList();
        return plot.With(
            heights.Count == 0
                ? narrowed
                : narrowed with
                {
                    Y = spec.Y with { Reaches = [.. spec.Y.Reaches, heights.Min(), heights.Max()] },
                }
        );
    }
}
