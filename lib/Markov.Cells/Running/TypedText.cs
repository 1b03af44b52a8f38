namespace Markov.Cells;

/// <summary>Text that a cell has asked to have shown as HTML, Markdown or another type of content.</summary>
internal sealed record TypedText(string Text, string MimeType)
{
    public const string Plain = "text/plain";
    public const string Html = "text/html";
    public const string Svg = "image/svg+xml";
    public const string Markdown = "text/markdown";

    public override string ToString() => Text;
}
