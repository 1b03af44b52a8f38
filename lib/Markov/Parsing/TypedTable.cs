using System.Numerics;

namespace Markov;

/// <summary>Reads a square matrix typed as an aligned table or as a literal such as <c>[1/2 1/2; 1/4 3/4]</c>.</summary>
internal static class TypedTable
{
    public static (StateSet States, SparseMatrix<T> Entries) Read<T>(string text, IEnumerable<object>? states)
        where T : INumberBase<T>
    {
        var lines = text.Trim().Trim('[', ']').Split(['\r', '\n', ';'])
            .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => cells.Length > 0)
            .ToArray();
        var isLabelled = lines.Length > 1 && lines[0].Length == lines.Length - 1 && lines[1].Length == lines.Length;
        if (isLabelled && !lines[0].SequenceEqual(lines.Skip(1).Select(cells => cells[0])))
        {
            throw new MarkovException("The names above the table must be those beside it, in the same order.");
        }

        var cells = isLabelled ? lines.Skip(1).Select(line => line[1..]) : lines;
        return ChainInput.FromRows([.. cells.Select(row => Array.ConvertAll(row, Arithmetic<T>.Parse))], isLabelled ? lines[0] : states);
    }
}
