namespace Markov.Exercises;

public static partial class Course
{
    /// <summary>
    /// Opens a homework notebook. In a master it takes only the name; <c>markov assign</c> fills in the rest.
    /// </summary>
    /// <param name="name">Tells this assignment from others. With the student's id, it fixes their numbers.</param>
    /// <param name="format">The version of the syntax in which the notebook is written.</param>
    /// <param name="version">Tells this handout from earlier ones.</param>
    /// <param name="contents">The handout's data files and the forms of its answers.</param>
    /// <exception cref="MarkovException">The handout is damaged, or needs a newer kit.</exception>
    public static void Assignment(string name, int format = Desk.Format, string version = "", string contents = "")
    {
        if (format is < Desk.Format or > HandoutContents.LatestFormat)
        {
            throw new MarkovException(
                $"This notebook has format {Wording.Whole(format)}, and this kit reads formats up to "
                    + $"{HandoutContents.LatestFormat}. Update the course and run its set-up again."
            );
        }

        var carried = contents.Length == 0 ? null : HandoutContents.Decode(contents);
        Desk.Shared = new NotebookDesk(name, carried, version, Solver.Solve);
    }
}
