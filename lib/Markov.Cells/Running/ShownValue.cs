using Markov.Display;

namespace Markov.Cells;

/// <summary>An output that a cell has made with <c>display</c>, and may update.</summary>
/// <param name="place">Puts a value where the output stands, in place of the one before.</param>
/// <param name="mimeTypes">The forms that the cell asked for.</param>
internal sealed class ShownValue(Action<object?> place, IReadOnlyList<string> mimeTypes)
{
    public void Update(object? value)
    {
        var wantsText = mimeTypes is [TypedText.Plain] && value is not (string or TypedText);
        place(wantsText ? Renderer.Text(value) : value);
    }
}
