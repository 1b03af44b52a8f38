using System.Reflection;

namespace Markov.Exercises;

/// <summary>The ids and topics that the course's calls take, for an editor to offer.</summary>
internal static class CourseNames
{
    /// <summary>Of the problems that have been drawn, the lessons that are loaded, and the chapters and labs.</summary>
    public static IEnumerable<string> QuestionIds
    {
        get
        {
            var written = LessonShelf.Shared.Questions.Concat(QuestionSet.All.SelectMany(set => set.Questions));
            return PracticeProblem.Drawn.Concat(written.Select(question => question.Id));
        }
    }

    private static IEnumerable<string> PracticeTopics => Topic.All.Select(topic => topic.Name);

    private static IEnumerable<string> LessonsAndLabs =>
        LessonShelf
            .Shared.Entries.Select(entry => entry.Lesson)
            .Concat(QuestionSet.All.OfType<Lab>().Select(lab => lab.Name));

    private static IEnumerable<string> HelpSubjects =>
        HelpTopic
            .All.Select(topic => topic.Name)
            .Concat(CallCatalog.Members.Where(IsKitsCall).Select(member => member.Name));

    /// <summary>What a method of <see cref="Course"/> or <see cref="Homework"/> takes as its first argument.</summary>
    public static IEnumerable<string> For(string call) =>
        call switch
        {
            nameof(Course.Check) or nameof(Course.Hint) or nameof(Course.Solution) => QuestionIds,
            nameof(Homework.Answer) => (Desk.Shared as NotebookDesk)?.QuestionIds ?? [],
            nameof(Course.Practice) => PracticeTopics,
            nameof(Course.Progress) or nameof(Course.ResetProgress) => LessonsAndLabs,
            nameof(Course.Help) => HelpSubjects,
            _ => [],
        };

    private static bool IsKitsCall(MemberInfo member) =>
        member is MethodInfo && CallCatalog.IsKits(member.DeclaringType!);
}
