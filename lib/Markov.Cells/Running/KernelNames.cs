using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markov.Display;

namespace Markov.Cells;

/// <summary>
/// The helpers that the kernel gives every cell, for the hosts that have no kernel. Where nobody is looking, as in the
/// grader, they show nothing, and <c>display(x)</c> gives x.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1708", Justification = "The kernel has both display and Display.")]
public static class KernelNames
{
    // What display has given back unshown. Only on these does Update rightly do nothing.
    private static readonly ConditionalWeakTable<object, object?> PassedOver = [];

    /// <summary>
    /// Set by a host that shows outputs. It makes room for one more, and gives the action that puts a value there.
    /// </summary>
    internal static Func<Action<object?>>? AddOutput { get; set; }

    /// <summary>Shows a value. What it gives has an <see cref="Update"/>.</summary>
    public static object? display(object? value) => Show(value, []);

    /// <summary>Shows a value, as plain text if the only MIME type is "text/plain".</summary>
    public static object? display(object? value, params string[] mimeTypes) => Show(value, mimeTypes);

    /// <inheritdoc cref="display(object?, string[])"/>
    public static object? Display(this object? value, params string[] mimeTypes) => Show(value, mimeTypes);

    /// <summary>Shows text as content of a MIME type, such as "text/html" or "text/markdown".</summary>
    public static object? DisplayAs(this string value, string mimeType) => Show(new TypedText(value, mimeType), []);

    /// <summary>Shows a table with a row for each item.</summary>
    public static object? DisplayTable<T>(this IEnumerable<T> value, params string[] mimeTypes)
    {
        T[] rows = [.. value];
        return Show(rows.Length == 0 ? null : Figures.Tabulate(rows), mimeTypes);
    }

    /// <summary>Shows another value in place of an earlier one.</summary>
    /// <param name="shown">What <c>display</c> gave for the earlier one.</param>
    /// <param name="updatedValue">The value to show.</param>
    /// <exception cref="MarkovException">The first argument did not come from <c>display</c>.</exception>
    public static void Update(this object? shown, object? updatedValue)
    {
        if (shown is ShownValue output)
        {
            output.Update(updatedValue);
        }
        else if (shown is not null && !PassedOver.TryGetValue(shown, out _))
        {
            throw new MarkovException("Update changes an output. Call it on what display(…) gave.");
        }
    }

    /// <summary>A value that shows itself as the HTML that it holds.</summary>
    public static object HTML(string content) => new TypedText(content, TypedText.Html);

    /// <summary>Adds a style sheet to the outputs.</summary>
    public static void CSS(string content) => Show(HTML($"<style>{content}</style>"), []);

    /// <summary>Adds a script to the outputs.</summary>
    public static void Javascript(string scriptContent) => Show(HTML($"<script>{scriptContent}</script>"), []);

    private static object? Show(object? value, string[] mimeTypes)
    {
        if (AddOutput is null)
        {
            if (value is not null)
            {
                PassedOver.AddOrUpdate(value, null);
            }

            return value;
        }

        var output = new ShownValue(AddOutput(), mimeTypes);
        output.Update(value);
        return output;
    }
}
