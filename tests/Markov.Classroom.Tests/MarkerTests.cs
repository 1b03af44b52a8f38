using Markov.Checks;
using Markov.Problems;

namespace Markov.Classroom.Tests;

public class MarkerTests
{
    [Theory]
    [InlineData("0.5, 0.3, 0.2", 3)]
    [InlineData("0.2, 0.3, 0.4", 2)]
    [InlineData("0.5, 0.5, 0.5", 1)]
    [InlineData("0.2, 0.3, 0.5, 0.4", 0)]
    public void Mark_OfASetOfNumbers_SharesThePointsAmongItsMembers(string given, int points)
    {
        var declared = new MasterQuestion("set", "Set", Points: 3, IsWritten: false, null, "", "");
        var question = new Question("set", "Set", () => new HashSet<double> { 0.2, 0.3, 0.5 });
        var posed = new Posed(question, new Rubric().PartialCredit(), question.Key.Answer, IsFromBank: false);

        Assert.Equal(points, Marker.Mark(declared, posed, ResponseReader.Read(given)).Points);
    }
}
