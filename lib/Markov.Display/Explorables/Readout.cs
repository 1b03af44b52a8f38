using System.Globalization;

namespace Markov.Display;

/// <summary>The sliders, bars and numbers that explorables share. explore.js keeps them up to date.</summary>
internal static class Readout
{
    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Four decimals, or more where a probability would otherwise pass for 0 or 1.</summary>
    public static string Probability(double p) =>
        p switch
        {
            0 => "0",
            > 1 - 1e-12 => "1",
            > 1 - 1e-6 => "≈ 1",
            > 1 - 1e-4 => p.ToString("F7", CultureInfo.InvariantCulture),
            < 1e-4 => p.ToString("0.0e0", CultureInfo.InvariantCulture),
            _ => p.ToString("F4", CultureInfo.InvariantCulture),
        };

    public static string Number(double value) =>
        Round(value, 6).ToString(CultureInfo.InvariantCulture).ToLowerInvariant();

    /// <summary>A row of controls. Where they cannot work, the output does not have them.</summary>
    public static Markup Controls(Markup controls) =>
        Fallback.Of($"<div class='mk-controls mk-when-awake'>{controls}</div>");

    /// <summary>A slider from 0, between its name and its value.</summary>
    public static Markup Slider(
        Markup name,
        double most,
        double step,
        double position,
        string text,
        Markup? attributes = null
    ) =>
        $"<label><span>{name}</span><input type='range' autocomplete='off' "
        + $"max='{Number(most)}' step='{Number(step)}' value='{Number(position)}'{attributes}/>"
        + $"<span aria-hidden='true'>{text}</span></label>";

    /// <summary>For each state a bar, with a mark where it tends in the long run.</summary>
    public static Markup Bars(
        StateSet states,
        string heading,
        double[] values,
        double[] longRun,
        Markup? caption = null
    )
    {
        // Only the style sheet draws the bars and their marks.
        var mark = Fallback.Of($" ┃");
        return $"<div><table class='mk-bars'>{caption}"
            + $"<thead><tr><th>state</th><th colspan='2'>{heading}</th><th>long run{mark}</th></tr></thead>"
            + $"<tbody>{states.Select(Row)}</tbody></table></div>";

        Markup Row(State state, int i) =>
            $"<tr style='--c:{Palette.Of(state)};--p:{values[i]:0.###};--v:{longRun[i]:0.###}'>"
            + $"<th scope='row'>{Name(state)}</th><td><div class='mk-bar'></div></td>"
            + $"<td>{Probability(values[i])}</td><td>{Probability(longRun[i])}</td></tr>";
    }

    public static Markup Name(State state) =>
        $"{HtmlWriter.Dot(Palette.Of(state))}<bdi>{Wording.Shorten(state.Name)}</bdi>";

    /// <summary>The values in words, for a text alternative.</summary>
    public static string List(StateSet states, double[] values) =>
        string.Join(", ", states.Select((state, i) => $"{Wording.Shorten(state.Name)} {Probability(values[i])}"));
}
