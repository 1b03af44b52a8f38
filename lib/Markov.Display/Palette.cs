namespace Markov.Display;

/// <summary>
/// The colours of all figures: six from Okabe and Ito's palette for colour-blind readers, adjusted so that one set
/// serves both themes, then a violet and an olive. Text is never coloured; it uses <c>currentColor</c>.
/// </summary>
internal static class Palette
{
    public const string Amber = "#e09400";
    public const string Blue = "#1f7bc4";
    public const string Green = "#009e73";
    public const string Pink = "#cc79a7";
    public const string Red = "#d1500a";
    public const string Sky = "#56b4e9";
    public const string Grey = "#8a8a8a";

    /// <summary>The page's own colour, for a halo behind a label, in VS Code, JupyterLab or a plain page.</summary>
    public const string Background =
        "var(--vscode-notebook-editorBackground,var(--vscode-editor-background,var(--jp-layout-color0,Canvas)))";

    private static readonly string[] Colors = [Amber, Blue, Green, Pink, Red, Sky, "#8a4ff0", "#99b562"];

    /// <summary>How many colours there are before they repeat.</summary>
    public static int Count => Colors.Length;

    /// <summary>A state's colour, which is the same in every figure and table.</summary>
    public static string Of(State state) => state.Position < 0 ? Grey : At(state.Position);

    public static string At(int index) => Colors[index % Colors.Length];
}
