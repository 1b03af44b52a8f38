using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Markov.Display;

/// <summary>
/// What a notebook host needs in order to show the library's values. The same value gives the same text on every
/// machine.
/// </summary>
public static class Renderer
{
    /// <summary>The types to register with the host. Each stands for everything that can be assigned to it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<Type> Types { get; } =
    [
        typeof(Result),
        typeof(Figure),
        typeof(State),
        typeof(IQuantity),
        typeof(ITuple),
        typeof(IEnumerable<Result>),
        typeof(IEnumerable<Figure>),
        typeof(IEnumerable<State>),
        typeof(IEnumerable<IQuantity>),
        typeof(IEnumerable<Fraction>),
        typeof(IEnumerable<Symbolic>),
        typeof(IEnumerable<Extended<Fraction>>),
        typeof(IEnumerable<Extended<Symbolic>>),
        typeof(IEnumerable<Extended<double>>),
        .. ForeignChart.Types,
    ];

    /// <summary>
    /// The files, by name, that charts look for in a folder <c>assets</c> beside the notebook or above it, to become
    /// interactive.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyDictionary<string, byte[]> Assets =>
        new Dictionary<string, byte[]> { ["plotly.min.js"] = PlotlyScript() };

    /// <summary>
    /// A value as a fragment of HTML that brings its own styles and needs no network. Until its script runs, formulas
    /// are plain text and pictures are images, so it reads correctly where a host removes scripts, styles or SVG.
    /// </summary>
    public static string Html(object? value) => ValueView.Html(value).ToSavedOutput();

    /// <summary>A value as plain text. For a figure this is its title and its text alternative.</summary>
    public static string Text(object? value) => ValueView.Text(value);

    private static byte[] PlotlyScript()
    {
        var assembly = typeof(Plotly.NET.GenericChart).Assembly;
        using var script = assembly.GetManifestResourceStream(
            assembly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
        )!;
        var bytes = new byte[script.Length];
        script.ReadExactly(bytes);
        return bytes;
    }
}
