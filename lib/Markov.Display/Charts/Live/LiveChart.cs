using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>Pairs a still picture with the Plotly figure that chart.js lays over it.</summary>
internal static class LiveChart
{
    /// <summary>Fetches nothing. The host resolves it against the notebook's folder, and chart.js reads it.</summary>
    public const string Link = "<link href='assets/plotly.min.js'/>";

    public static Markup Of(Markup still, double width, JsonNode figure, bool isThemed, Markup? legend = null)
    {
        var classes = isThemed ? "mk-chart mk-themed" : "mk-chart";

        // The script in an output that an earlier kit saved takes over every chart that has no data-seen.
        return $"{Markup.Needs("chart.css")}{Markup.Needs("chart.js")}"
            + $"<div class='{classes}' style='width:{width}px;max-width:100%' data-seen='no'>{Markup.Trusted(Link)}"
            + $"{legend}<div class='mk-stage'>{still}</div>{Markup.Json(figure)}</div>";
    }
}
