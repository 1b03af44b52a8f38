namespace Markov.Classroom;

/// <summary>Finds a student's answers in words.</summary>
internal static class WrittenAnswers
{
    private const int Longest = 20_000;

    /// <summary>
    /// The lines that the handout does not have, from the question's marker or heading down to the next question. So
    /// the answer may replace the placeholder, stand in a new cell below it, or have lost its marker.
    /// </summary>
    public static string Find(Master master, IReadOnlyList<Cell> cells, string id)
    {
        static IEnumerable<string> Lines(IEnumerable<Cell> cells) =>
            cells.Where(cell => !cell.IsCode).SelectMany(cell => $"{cell.Source}\n".Split('\n'));

        var given = Lines(master.Handout.Cells)
            .Select(line => line.Trim())
            .Where(line => line.Any(char.IsLetterOrDigit))
            .ToHashSet();
        var (found, current) = (new List<string>(), (string?)null);
        foreach (var line in Lines(cells))
        {
            var marked = master
                .Questions.FirstOrDefault(question =>
                    line.Contains(Syntax.WrittenMarker(question.Id), StringComparison.Ordinal)
                )
                ?.Id;
            current = marked
                ?? (
                    line.StartsWith('#') && Syntax.Heading().Match(line) is { Success: true } heading
                        ? heading.Groups["id"].Value
                        : current
                );
            if (current == id && !given.Contains(line.Trim()))
            {
                found.Add(
                    line.Replace(Syntax.WrittenMarker(id), "", StringComparison.Ordinal)
                        .Replace(Syntax.WrittenPlaceholder, "", StringComparison.Ordinal)
                );
            }
        }

        var text = string.Join('\n', found).Trim();
        return text.Any(char.IsLetterOrDigit) ? text.Clip(Longest) : "";
    }
}
