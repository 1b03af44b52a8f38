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
            current = QuestionStartedBy(line, master) ?? current;
            if (current == id && !given.Contains(line.Trim()))
            {
                found.Add(Syntax.WithoutPrompt(line, id));
            }
        }

        var text = string.Join('\n', found).Trim();
        return text.Any(char.IsLetterOrDigit) ? text.Clip(Longest) : "";
    }

    /// <summary>The id of the question whose marker or heading is on the line; null if there is none.</summary>
    private static string? QuestionStartedBy(string line, Master master)
    {
        bool HasMarkerOf(string id) => line.Contains(Syntax.WrittenMarker(id), StringComparison.Ordinal);

        if (master.Questions.Select(question => question.Id).FirstOrDefault(HasMarkerOf) is { } id)
        {
            return id;
        }

        return line.StartsWith('#') && Syntax.Heading().Match(line) is { Success: true } heading
            ? heading.Groups["id"].Value
            : null;
    }
}
