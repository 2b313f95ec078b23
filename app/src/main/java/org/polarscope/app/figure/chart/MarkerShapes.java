package org.polarscope.app.figure.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** The strokes and shapes of series, at one size of type. */
record MarkerShapes(float em) {
    Stroke line(Series.Line line) {
        float[] dashes = switch (line) {
            case DASHED -> new float[] {em / 2.2f, em / 3.5f};
            case DOTTED -> new float[] {em / 9, em / 4.5f};
            case DASH_DOT -> new float[] {em / 1.8f, em / 5, em / 9, em / 5};
            case SOLID, NONE -> null;
        };
        return new BasicStroke(em / 9, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    Stroke outline(Series.Marker marker) {
        return new BasicStroke(em / (marker == Series.Marker.RING ? 7 : 11));
    }

    Shape shape(Series.Marker marker) {
        float r = em / 4;
        return switch (marker) {
            case CIRCLE, NONE -> new Ellipse2D.Float(-r, -r, 2 * r, 2 * r);
            case RING -> new Ellipse2D.Float(-2.2f * r, -2.2f * r, 4.4f * r, 4.4f * r);
            case STAR -> ShapeUtils.createDiagonalCross(1.7f * r, r / 4);
            case CROSS -> ShapeUtils.createDiagonalCross(0.9f * r, r / 16);
            case PLUS -> ShapeUtils.createRegularCross(1.2f * r, r / 16);
            case SQUARE -> new Rectangle2D.Float(-0.9f * r, -0.9f * r, 1.8f * r, 1.8f * r);
            case TRIANGLE -> ShapeUtils.createUpTriangle(1.15f * r);
            case DIAMOND -> ShapeUtils.createDiamond(1.25f * r);
            case LIMIT -> ShapeUtils.createDownTriangle(1.4f * r);
        };
    }
}
