namespace Markov.Classroom;

/// <summary>Tells the instructor which marks have moved, since students may have seen the earlier ones.</summary>
internal static class Regrading
{
    private const int MostNamed = 100;

    /// <summary>One remark for each question on which a mark differs from that of the earlier grading.</summary>
    public static IEnumerable<string> Remarks(ClassResults? earlier, IEnumerable<Grade> grades)
    {
        var before = (earlier?.Students ?? []).ToLookup(result => result.Student);
        return grades
            .SelectMany(grade => before[grade.Result.Student].SelectMany(result => Changes(result, grade)))
            .GroupBy(change => change.Question, change => change.Text)
            .Select(changes =>
                $"Since the last grading, the mark for \"{changes.Key}\" has changed for "
                + $"{Wording.List(changes, MostNamed)}."
            );
    }

    // A person's points stand, whatever the grader makes of the answer.
    private static IEnumerable<(string Question, string Text)> Changes(StudentResult earlier, Grade grade)
    {
        foreach (var mark in grade.Marks.Where(mark => mark.Manual?.Points is null))
        {
            var old = earlier.Marks.FirstOrDefault(other => other.Id == mark.Question.Id);
            if (old is not null && old.Points != mark.Points)
            {
                var now = mark.IsPending ? "unmarked" : mark.Points.Text();
                yield return (old.Id, $"{earlier.Student} ({old.Points.Text()} to {now})");
            }
        }
    }
}
