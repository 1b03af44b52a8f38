using System.Runtime.InteropServices;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Compares the outputs in a notebook's file with those of a fresh run.</summary>
internal static class SavedOutputs
{
    private const int Context = 60;

    // A drawing's coordinates come from sines and logarithms, whose last digit differs between systems.
    public static readonly bool ComparesDrawings =
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;

    public static void AssertCurrent(string name, Notebook saved, Notebook fresh)
    {
        Assert.Equal(saved.Cells.Count, fresh.Cells.Count);
        foreach (var (index, (was, now)) in saved.Cells.Select(Describe).Zip(fresh.Cells.Select(Describe)).Index())
        {
            var number = index + 1;
            var from = Math.Max(0, was.AsSpan().CommonPrefixLength(now) - Context);
            Assert.True(
                was == now,
                $"""
                Cell {number} of {name} no longer gives its saved output.
                If the change is meant, run `markov run --save notebooks/{name}`.
                Saved: {string.Concat(was.Skip(from).Take(3 * Context))}
                Now:   {string.Concat(now.Skip(from).Take(3 * Context))}
                """
            );
        }
    }

    private static string Describe(Cell cell) =>
        string.Join(
                '\n',
                cell.Outputs.Select(output =>
                        $"{output.Kind} {output.StreamName}: "
                        + $"{output.Text}\n{(ComparesDrawings || output.Text is null ? output.Html : "")}"
                    )
                    .Prepend($"[{cell.ExecutionCount}]")
            )
            .Replace("\r\n", "\n", StringComparison.Ordinal);
}
