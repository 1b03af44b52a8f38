using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>
/// HTML, SVG or MathML, written as an interpolated string:
/// <c>Markup label = $"&lt;text x='{x}'&gt;{name}&lt;/text&gt;"</c>.
/// This is the one place where text is escaped. Whatever is in a hole stays text, unless it is itself markup.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + (8 * formattedCount));
    private List<string>? resources;
    private List<Replacement>? replacements;

    public static Markup Empty => new(0, 0);

    public bool IsEmpty => text.Length == 0;

    /// <summary>Gives an interpolated string its type where the compiler cannot infer it, as in a lambda.</summary>
    public static Markup Of(Markup markup) => markup;

    public static Markup Join(IEnumerable<Markup> parts) => $"{parts}";

    /// <summary>
    /// Writes nothing, but has an embedded .css or .js file included once in the output that this becomes part of.
    /// </summary>
    public static Markup Needs(string resource) => new(0, 0) { resources = [resource] };

    /// <summary>Markup that the kit itself produced, such as an embedded file. Never a user's text.</summary>
    public static Markup Trusted(string markup)
    {
        var result = Empty;
        result.AppendLiteral(markup);
        return result;
    }

    /// <summary>
    /// Data for a script to read from the element's <c>textContent</c>. The encoder leaves no &lt;, &gt; or &amp; in
    /// it.
    /// </summary>
    public static Markup Json(JsonNode data) =>
        $"<script type='application/json'>{Trusted(data.ToJsonString(JsonSerializerOptions.Default))}</script>";

    /// <summary>
    /// Text for a Plotly label, in which tags and entities would be interpreted, and $…$ taken for LaTeX.
    /// </summary>
    public static string ForPlotly(string label) =>
        Of($"{label}")
            .ToString()
            .Replace("$", "&#36;", StringComparison.Ordinal)
            .Replace("%{", "%&#123;", StringComparison.Ordinal);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted(string? value)
    {
        // A lone surrogate is enumerated as U+FFFD, and XML has no way to write most control characters.
        foreach (var rune in (value ?? "").EnumerateRunes())
        {
            text.Append(
                rune.Value switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&#34;",
                    '\'' => "&#39;",
                    '\r' => "",
                    (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => "\uFFFD",
                    _ => rune.ToString(),
                }
            );
        }
    }

    public void AppendFormatted(int value) => text.Append(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>
    /// A coordinate, to a tenth of a pixel unless a format asks for more, so that every platform writes the same
    /// digits.
    /// </summary>
    public void AppendFormatted(double value, string format = "0.#") =>
        text.Append(
            Math.Round(value, 6).ToString(format, CultureInfo.InvariantCulture) is var digits && digits != "-0"
                ? digits
                : "0"
        );

    public void AppendFormatted(Markup? markup)
    {
        if (markup?.replacements is { } theirs)
        {
            var offset = text.Length;
            (replacements ??= []).AddRange(theirs.Select(part => part with { Start = offset + part.Start }));
        }

        text.Append(markup?.text);
        if (markup?.resources is { } needed)
        {
            resources = [.. (resources ?? []).Union(needed)];
        }
    }

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    /// <summary>The same markup, which <see cref="ToSavedOutput"/> writes as other HTML. See <see cref="Fallback"/>.</summary>
    public Markup SavedAs(string html)
    {
        Markup copy = $"{this}";
        copy.replacements = [new(0, text.Length, html)];
        return copy;
    }

    /// <summary>A whole output: the style sheets that its parts need, the markup, then the scripts.</summary>
    public string ToOutput() => Output(ToString(), resources ?? []);

    /// <summary>A whole output for a notebook, which stays true whatever a sanitiser removes from it.</summary>
    public string ToSavedOutput()
    {
        if (replacements is null)
        {
            return ToOutput();
        }

        var (full, saved, done) = (ToString(), new StringBuilder(), 0);
        foreach (var (start, length, html) in replacements)
        {
            saved.Append(full, done, start - done).Append(html);
            done = start + length;
        }

        // The other scripts work on the full forms, so this one goes first.
        return Output(saved.Append(full.AsSpan(done)).ToString(), [Fallback.Script, .. resources ?? []]);
    }

    public override string ToString() => text.ToString();

    private static string Output(string html, List<string> files)
    {
        string[] needed = [.. files.Prepend("base.css")];
        var styles = string.Concat(
            needed.Where(name => name.EndsWith(".css", StringComparison.Ordinal)).Select(Resources.Compact)
        );
        var scripts = needed
            .Where(name => name.EndsWith(".js", StringComparison.Ordinal))
            .Select(name => $"<script>{Resources.Compact(name)}</script>");

        // JupyterLab would otherwise typeset whatever stands between two dollar signs in a state's name.
        const string Classes = "mk mathjax_ignore tex2jax_ignore";
        return $"<div class='{Classes}'><style>{styles}</style>{html}{string.Concat(scripts)}</div>";
    }

    private readonly record struct Replacement(int Start, int Length, string Html);
}
