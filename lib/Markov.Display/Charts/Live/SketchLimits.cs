using System.Text.Json.Nodes;
using static Markov.Display.PlotlyJson;

namespace Markov.Display;

/// <summary>
/// What a <see cref="ForeignSketch"/> can show truly. Plotly has hundreds of attributes, and many move or hide data, so
/// a trace with one that is not listed here gets no sketch.
/// </summary>
internal static class SketchLimits
{
    private static readonly HashSet<string> Harmless =
    [
        // The sketch reads these.
        .. "type name x y z values labels mode orientation stackgroup histnorm line marker opacity".Split(' '),
        // It says that it leaves these out, or that it has its own.
        .. "fill error_x error_y nbinsx xbins autobinx colorscale reversescale zmin zmax zauto".Split(' '),
        // These change only the look.
        .. "showlegend legendgroup legendgrouptitle legendrank uid ids meta customdata cliponaxis width".Split(' '),
        .. "hoverinfo hoverlabel hovertemplate hovertext text textfont textinfo textposition texttemplate".Split(' '),
        .. "fillcolor fillpattern colorbar showscale xgap ygap zsmooth hole pull sort direction rotation".Split(' '),
        .. "box boxmean boxpoints meanline points jitter pointpos notched whiskerwidth".Split(' '),
    ];

    public static bool Allow(JsonObject[] traces, JsonNode layout) =>
        traces.Length > 0 && Words(layout["barnorm"]).Length == 0 && traces.All(IsPlain);

    /// <summary>Whether the chart has marks that a sketch of its lines, points and bars lacks.</summary>
    public static bool LeaveOutMarks(JsonObject[] traces, JsonNode layout) =>
        layout["shapes"] is JsonArray { Count: > 0 }
        || layout["annotations"] is JsonArray { Count: > 0 }
        || traces.Any(HasMoreMarks);

    /// <summary>Whether an axis writes words of its own at its numbers. On a logarithmic one they are powers.</summary>
    public static bool IsRelabelled(JsonNode? axis) =>
        axis is JsonObject settings && settings["ticktext"] is JsonArray && Words(settings["type"]) != "log";

    /// <summary>Whether a list has only numbers and gaps. Plotly may read "0.5" as a number, or as a name.</summary>
    public static bool AreNumbers(JsonNode? list) =>
        list is JsonArray items && items.All(item => !double.IsNaN(Number(item)) || IsGap(item));

    public static bool AreNames(JsonNode? list) => list is JsonArray items && items.All(item => Words(item).Length > 0);

    // JSON has no such numbers, so the libraries write them as words.
    private static bool IsGap(JsonNode? item) => item is null || Words(item) is "NaN" or "Infinity" or "-Infinity";

    private static bool IsPlain(JsonObject trace) =>
        trace.All(attribute => Harmless.Contains(attribute.Key))
        && Words(trace["line"]?["shape"]) is "" or "linear" or "spline" or "hv"
        && !IsUnseen(trace);

    // Such a trace only holds a label, or the edge of a band.
    private static bool IsUnseen(JsonObject trace) =>
        Words(trace["mode"]) is "none" or "text"
        || Number(trace["opacity"]) == 0
        || Number(trace["marker"]?["opacity"]) == 0
        || Number(trace["line"]?["width"]) == 0;

    private static bool HasMoreMarks(JsonObject trace) =>
        trace.ContainsKey("error_x")
        || trace.ContainsKey("error_y")
        || Words(trace["fill"]) is not ("" or "none")
        || Words(trace["mode"]).EndsWith("text", StringComparison.Ordinal)
        || trace["marker"]?["size"] is JsonArray
        || trace["marker"]?["color"] is JsonArray;
}
