using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>Shows how far the library's long work has come, on one line for each cell.</summary>
internal static class WorkLine
{
    private static (object? Cell, object? Line) shown;

    /// <param name="text">Null when the work ends, which blanks the line.</param>
    public static void Show(string? text)
    {
        if (Get(EngineType("KernelInvocationContext"), "Current") is not { } cell)
        {
            return;
        }

        if (shown is (var owner, { } line) && owner == cell)
        {
            Call(line, "Update", text ?? "");
        }
        else if (text is not null)
        {
            // The handle that text.Display() returns has another id than the output, so its updates would be lost.
            shown = (
                cell,
                Call(EngineType("KernelInvocationContextExtensions"), "DisplayAs", cell, text, "text/plain")
            );
        }
    }
}
