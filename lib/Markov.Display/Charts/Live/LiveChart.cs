using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>Pairs a still picture with the Plotly figure that chart.js lays over it.</summary>
internal static class LiveChart
{
    public static Markup Of(Markup still, double width, JsonNode figure, bool isThemed, Markup? legend = null)
    {
        var classes = isThemed ? "mk-chart mk-themed" : "mk-chart";
        return $"{Markup.Needs("chart.css")}{Markup.Needs("chart.js")}"
            + $"<div class='{classes}' style='width:{width}px'>"
            + $"{legend}<div class='mk-stage'>{still}</div>{Markup.Json(figure)}</div>";
    }
}
