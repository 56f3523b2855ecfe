package org.queuecheck.core.distribution;

import java.util.stream.Stream;
import umontreal.ssj.probdist.AndersonDarlingDist;
import umontreal.ssj.probdist.AndersonDarlingDistQuick;
import umontreal.ssj.probdist.BernoulliDist;
import umontreal.ssj.probdist.BetaDist;
import umontreal.ssj.probdist.BetaSymmetricalDist;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.ChiDist;
import umontreal.ssj.probdist.ChiSquareDist;
import umontreal.ssj.probdist.ChiSquareDistQuick;
import umontreal.ssj.probdist.ChiSquareNoncentralDist;
import umontreal.ssj.probdist.ConstantDist;
import umontreal.ssj.probdist.ConstantIntDist;
import umontreal.ssj.probdist.CramerVonMisesDist;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.EmpiricalDist;
import umontreal.ssj.probdist.ErlangDist;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.ExponentialDistFromMean;
import umontreal.ssj.probdist.FatigueLifeDist;
import umontreal.ssj.probdist.FisherFDist;
import umontreal.ssj.probdist.FoldedNormalDist;
import umontreal.ssj.probdist.FrechetDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.GammaDistFromMoments;
import umontreal.ssj.probdist.GeometricDist;
import umontreal.ssj.probdist.GumbelDist;
import umontreal.ssj.probdist.HalfNormalDist;
import umontreal.ssj.probdist.HyperbolicSecantDist;
import umontreal.ssj.probdist.HypergeometricDist;
import umontreal.ssj.probdist.HypoExponentialDist;
import umontreal.ssj.probdist.HypoExponentialDistEqual;
import umontreal.ssj.probdist.HypoExponentialDistQuick;
import umontreal.ssj.probdist.InverseGammaDist;
import umontreal.ssj.probdist.InverseGaussianDist;
import umontreal.ssj.probdist.JohnsonSBDist;
import umontreal.ssj.probdist.JohnsonSLDist;
import umontreal.ssj.probdist.KolmogorovSmirnovDist;
import umontreal.ssj.probdist.KolmogorovSmirnovDistQuick;
import umontreal.ssj.probdist.KolmogorovSmirnovPlusDist;
import umontreal.ssj.probdist.LaplaceDist;
import umontreal.ssj.probdist.LogarithmicDist;
import umontreal.ssj.probdist.LogisticDist;
import umontreal.ssj.probdist.LoglogisticDist;
import umontreal.ssj.probdist.LognormalDist;
import umontreal.ssj.probdist.LognormalDistFromMoments;
import umontreal.ssj.probdist.NakagamiDist;
import umontreal.ssj.probdist.NegativeBinomialDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.ParetoDist;
import umontreal.ssj.probdist.PascalDist;
import umontreal.ssj.probdist.Pearson6Dist;
import umontreal.ssj.probdist.PiecewiseLinearEmpiricalDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.probdist.PowerDist;
import umontreal.ssj.probdist.RayleighDist;
import umontreal.ssj.probdist.TriangularDist;
import umontreal.ssj.probdist.TruncatedDist;
import umontreal.ssj.probdist.UniformDist;
import umontreal.ssj.probdist.UniformIntDist;
import umontreal.ssj.probdist.WatsonGDist;
import umontreal.ssj.probdist.WatsonUDist;
import umontreal.ssj.probdist.WeibullDist;

/** An instance of each of SSJ's families that can lie on the non-negative numbers. */
final class SsjCatalogue {
  private static final double[] DATA = {0.5, 1, 1.5, 4};

  private SsjCatalogue() {}

  @SuppressWarnings("deprecation") // users may still hold the deprecated families
  static Stream<umontreal.ssj.probdist.Distribution> laws() {
    return Stream.of(
        new AndersonDarlingDist(10),
        new AndersonDarlingDistQuick(10),
        new BernoulliDist(0.3),
        new BetaDist(0.5, 2, 1, 3),
        new BetaSymmetricalDist(2),
        new BinomialDist(20, 0.3),
        new ChiDist(3),
        new ChiSquareDist(3),
        new ChiSquareDistQuick(3),
        new ChiSquareNoncentralDist(3, 2),
        new ConstantDist(2.5),
        new ConstantIntDist(3),
        new CramerVonMisesDist(10),
        new DiscreteDistribution(new double[] {0.5, 2}, new double[] {.25, .75}, 2),
        new EmpiricalDist(DATA),
        new ErlangDist(3, 2),
        new ExponentialDist(2),
        new ExponentialDistFromMean(2),
        new FatigueLifeDist(0, 1, 0.5),
        new FisherFDist(4, 5),
        new FoldedNormalDist(1, 1),
        new FrechetDist(2.5, 1, 0),
        new GammaDist(0.5, 2),
        new GammaDistFromMoments(2, 1),
        new GeometricDist(0.3),
        new HalfNormalDist(0, 2),
        new HypergeometricDist(10, 30, 8),
        new HypoExponentialDist(new double[] {1, 2, 3}),
        new HypoExponentialDistEqual(4, 3, 1),
        new HypoExponentialDistQuick(new double[] {1, 2, 3}),
        new InverseGammaDist(1.5, 4),
        new InverseGaussianDist(1, 500),
        new InverseGaussianDist(1, 2),
        new JohnsonSBDist(0.5, 1, 0, 3),
        new JohnsonSLDist(0.5, 1),
        new KolmogorovSmirnovDist(10),
        new KolmogorovSmirnovDistQuick(10),
        new KolmogorovSmirnovPlusDist(10),
        new LogarithmicDist(0.6),
        new LoglogisticDist(2.5, 1),
        new LognormalDist(0, 1),
        new LognormalDistFromMoments(2, 1),
        new NakagamiDist(0, 1, 2),
        new NegativeBinomialDist(2.5, 0.4),
        new NormalDist(8, 1),
        new ParetoDist(2.5, 1),
        new PascalDist(3, 0.4),
        new Pearson6Dist(2, 1.5, 2),
        new PiecewiseLinearEmpiricalDist(DATA),
        new PoissonDist(4),
        new PowerDist(0, 2, 3),
        new RayleighDist(2),
        new TriangularDist(1, 4, 2),
        new TruncatedDist(new LognormalDist(0, 1), 0, 1000),
        new UniformDist(1, 3),
        new UniformIntDist(1, 4),
        new WatsonGDist(10),
        new WatsonUDist(10),
        new WeibullDist(0.7, 2, 0),
        new GumbelDist(1, 10),
        new LogisticDist(40, 1),
        new LaplaceDist(40, 1),
        new TruncatedDist(new NormalDist(30, 10), 0, 1e300),
        new HyperbolicSecantDist(40, 1),
        new umontreal.ssj.probdist.Pearson5Dist(2.5, 2));
  }
}
