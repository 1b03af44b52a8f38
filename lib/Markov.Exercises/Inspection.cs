using System.Text.Json;

namespace Markov.Exercises;

/// <summary>
/// What the markov command asks a kernel about the questions there. It calls these by name, and each replies in JSON.
/// </summary>
internal static class Inspection
{
    /// <summary>A <see cref="QuestionAudit"/>, or null if no question has the id.</summary>
    public static string Audit(string id) => JsonSerializer.Serialize(Course.Tutor.Audit(id));

    /// <inheritdoc cref="CourseTutor.TakeSlips"/>
    public static string TakeSlips() => JsonSerializer.Serialize(Course.Tutor.TakeSlips());

    /// <inheritdoc cref="CourseTutor.Strays"/>
    public static string Strays() => JsonSerializer.Serialize(Course.Tutor.Strays());

    /// <summary>A <see cref="LessonQuestion"/> for each question in the notebook's own lessons.</summary>
    public static string Lessons() =>
        JsonSerializer.Serialize(
            LessonShelf.Shared.Entries.Select(entry => new LessonQuestion(
                entry.Lesson,
                QuestionHelp.Of(entry.Question)
            ))
        );
}
